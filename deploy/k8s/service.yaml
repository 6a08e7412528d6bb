apiVersion: apps/v1
kind: Deployment
metadata:
  name: thermo-service
spec:
  replicas: 2
  selector:
    matchLabels: {app: thermo-service}
  template:
    metadata:
      labels: {app: thermo-service}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "5080"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1654
        fsGroup: 1654
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: service
          image: thermo-service
          ports:
            - {name: http, containerPort: 5080}
            - {name: grpc, containerPort: 5081}
          env:
            - {name: Kestrel__Endpoints__Http__Url, value: "http://*:5080"}
            - {name: Kestrel__Endpoints__Grpc__Url, value: "http://*:5081"}
            - {name: Thermo__InFlight__Batches, value: "4"}
            - name: ConnectionStrings__Redis
              valueFrom:
                secretKeyRef: {name: thermo-connections, key: redis}
            - name: ConnectionStrings__RabbitMq
              valueFrom:
                secretKeyRef: {name: thermo-connections, key: rabbitmq}
          envFrom:
            - prefix: Thermo__Access__
              secretRef: {name: thermo-access}
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {cpu: "4", memory: 4Gi}
          # Time for the endpoint to leave the Service before the port closes.
          lifecycle:
            preStop:
              exec: {command: [sleep, "5"]}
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
apiVersion: v1
kind: Service
metadata:
  name: thermo
spec:
  selector: {app: thermo-service}
  ports:
    - {name: http, port: 5080, targetPort: http}
    - {name: grpc, port: 5081, targetPort: grpc, appProtocol: kubernetes.io/h2c}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: thermo-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: thermo-service}
