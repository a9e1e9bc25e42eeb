# Shares a fleet among as many processes as run this file, each with a home of its own:
#   ./modewatch run examples/cluster.yaml --home first
#   ./modewatch run examples/cluster.yaml --home second
# Create the topics samples and events first. A record's key names the machine.
cluster:
  name: plant
  threads: 2       # about one for each core
  # standbys: 1    # shortens a failover, and takes memory

pipelines:
  fleet:
    source: {type: kafka, servers: "localhost:9092", topic: samples}
    sinks:
      - {type: kafka, servers: "localhost:9092", topic: events, events: [mode, drift]}
