apiVersion: v1
kind: Namespace
metadata:
  name: thermo
  labels:
    pod-security.kubernetes.io/enforce: restricted
