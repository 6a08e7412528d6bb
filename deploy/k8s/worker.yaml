# worker-scaling.yaml sets the number of replicas.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: thermo-worker
spec:
  selector:
    matchLabels: {app: thermo-worker}
  template:
    metadata:
      labels: {app: thermo-worker}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "5090"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1654
        fsGroup: 1654
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: worker
          image: thermo-worker
          ports:
            - {name: http, containerPort: 5090}
          env:
            - {name: Kestrel__Endpoints__Http__Url, value: "http://*:5090"}
            - {name: Thermo__Jobs__Concurrency, value: "2"}
            - name: ConnectionStrings__Redis
              valueFrom:
                secretKeyRef: {name: thermo-connections, key: redis}
            - name: ConnectionStrings__RabbitMq
              valueFrom:
                secretKeyRef: {name: thermo-connections, key: rabbitmq}
            # For KEDA, which reads its secret from the workload that it scales.
            - name: REDIS_PASSWORD
              valueFrom:
                secretKeyRef: {name: thermo-connections, key: redis-password}
          resources:
            requests: {cpu: "2", memory: 256Mi}
            limits: {cpu: "2", memory: 1Gi}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 2
            failureThreshold: 30
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: thermo-worker
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: thermo-worker}
