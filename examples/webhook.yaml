# Posts each change of mode of a simulated pump: ./modewatch run examples/webhook.yaml
pipelines:
  pump:
    source: {type: simulator, signal: pump, rate: 500, samples: 100000000}
    sinks:
      - type: webhook
        url: http://localhost:9000/modes
        events: [mode]
        # token: ${file:/etc/modewatch/webhook-token}
