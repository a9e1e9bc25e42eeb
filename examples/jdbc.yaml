# Writes the events of a simulated pump to PostgreSQL: ./modewatch run examples/jdbc.yaml
pipelines:
  pump:
    source: {type: simulator, signal: pump, rate: 500, samples: 100000000}
    sinks:
      - type: jdbc
        url: jdbc:postgresql://localhost/plant   # for TLS add ?sslmode=verify-full&sslrootcert=FILE
        username: modewatch
        # password: ${DB_PASSWORD}
