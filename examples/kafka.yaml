# Reads every machine's samples from one Kafka topic and writes their events to another. Both topics must exist.
#   ./modewatch run examples/kafka.yaml
pipelines:
  pumps:
    source:
      type: kafka
      servers: [127.0.0.1:9092]
      topic: samples              # key: pump-7   value: {"flow": 12.1, "pressure": 3.4}
      # ca: ca.pem                # TLS; or 'tls: true' for a certificate that Java trusts
      # username: modewatch
      # password: ${KAFKA_PASSWORD}
      # mechanism: scram-sha-512
    sinks:
      - type: kafka
        servers: [127.0.0.1:9092]
        topic: modes
      - {type: console}
