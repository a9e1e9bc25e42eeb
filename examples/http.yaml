# Takes posted samples, with a dashboard and /metrics: ./modewatch run examples/http.yaml
#   curl http://localhost:8080/api/v1/pipelines/pump/samples -d '{"flow": 12.1, "pressure": 3.4}'
pipelines:
  pump:
    source: {type: http}
    sinks: [{type: console}, {type: prometheus}]
web: {port: 8080}
