# Each Sparkplug B node and device is a machine: ./modewatch run examples/sparkplug.yaml
pipelines:
  plant:
    source:
      type: sparkplug
      url: tcp://127.0.0.1:1883
      topic: spBv1.0/#                  # or spBv1.0/GROUP/#
      # rebirth: true                   # asks running nodes for their births; this writes to the plant
      # columns: [Flow, Motor/Current]  # left out: every number and boolean in the birth
    sinks:
      - {type: console}
