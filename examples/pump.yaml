# A simulated pump at 500 samples a second: ./modewatch run examples/pump.yaml
pipelines:
  pump:
    source: {type: simulator, signal: pump, rate: 500, samples: 100000000}
    sinks:
      - {type: console}
