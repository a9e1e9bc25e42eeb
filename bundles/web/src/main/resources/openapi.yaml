openapi: 3.1.0
info:
  title: modewatch
  version: "1"
  description: >-
    Reads and changes a running modewatch service. Indexes count samples from 0. Times are milliseconds since 1970,
    except in events. A JSON body has at most 65,536 bytes. Answers may gain fields.
  license: {name: Apache-2.0, identifier: Apache-2.0}
security: [{bearer: []}, {}]
paths:
  /health:
    get:
      operationId: getHealth
      summary: Whether every pipeline is running or finished.
      security: []
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Health"}
        "503":
          description: A pipeline is starting, waiting or failed.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Health"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/openapi.yaml:
    get:
      operationId: getOpenApi
      summary: This file.
      responses:
        "200":
          description: The answer.
          content:
            application/yaml:
              schema: {type: string}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/session:
    post:
      operationId: signIn
      summary: Trade the token for a cookie that lasts until the server stops.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [token], properties: {token: {type: string}}}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/plugins:
    get:
      operationId: listPlugins
      summary: The plugins that can be swapped in over HTTP.
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Plugin"}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/events:
    get:
      operationId: followEvents
      summary: Server-sent events, named event (an Event) and status (every Status, once a second).
      parameters: [{name: pipeline, in: query, description: Only its events., schema: {type: string}}]
      responses:
        "200":
          description: The answer.
          content:
            text/event-stream:
              schema: {type: string}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines:
    get:
      operationId: listPipelines
      summary: The status of every pipeline.
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Status"}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}:
    parameters: [{$ref: "#/components/parameters/pipeline"}]
    get:
      operationId: getPipeline
      summary: The status of one pipeline.
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Status"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/streams:
    parameters: [{$ref: "#/components/parameters/pipeline"}]
    get:
      operationId: listStreams
      summary: One line on each stream, sorted by key.
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/StreamSummary"}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/stream:
    parameters: [{$ref: "#/components/parameters/pipeline"}]
    get:
      operationId: getStream
      summary: A stream's recent samples, segments, modes and events.
      parameters: [{$ref: "#/components/parameters/key"}]
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/StreamView"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/modes:
    parameters: [{$ref: "#/components/parameters/pipeline"}]
    get:
      operationId: listModes
      summary: A stream's modes.
      parameters: [{$ref: "#/components/parameters/key"}]
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Mode"}}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/modes/{mode}:
    parameters: [{$ref: "#/components/parameters/pipeline"}, {$ref: "#/components/parameters/mode"}]
    delete:
      operationId: forgetMode
      summary: Forget a mode.
      parameters: [{$ref: "#/components/parameters/key"}]
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/modes/{mode}/name:
    parameters: [{$ref: "#/components/parameters/pipeline"}, {$ref: "#/components/parameters/mode"}]
    put:
      operationId: nameMode
      summary: Name a mode; an empty name takes the name away.
      parameters: [{$ref: "#/components/parameters/key"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [name], properties: {name: {type: string, maxLength: 200}}}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/modes/{mode}/merge:
    parameters: [{$ref: "#/components/parameters/pipeline"}, {$ref: "#/components/parameters/mode"}]
    post:
      operationId: mergeModes
      summary: Make two modes one, which has the lower id.
      parameters: [{$ref: "#/components/parameters/key"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [with], properties: {with: {type: integer}}}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/learning:
    parameters: [{$ref: "#/components/parameters/pipeline"}]
    put:
      operationId: setLearning
      summary: Allow or forbid new modes; without a key, in all streams.
      parameters: [{$ref: "#/components/parameters/key"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: ["on"], properties: {"on": {type: boolean}}}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/swap:
    parameters: [{$ref: "#/components/parameters/pipeline"}]
    post:
      operationId: swap
      summary: Replace a stage.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Swap"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Messages"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/rollback:
    parameters: [{$ref: "#/components/parameters/pipeline"}]
    post:
      operationId: rollBack
      summary: Undo the last swap.
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, maxProperties: 0}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Messages"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/promote:
    parameters: [{$ref: "#/components/parameters/pipeline"}]
    post:
      operationId: promote
      summary: Swap the shadow in.
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, maxProperties: 0}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Messages"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/shadow:
    parameters: [{$ref: "#/components/parameters/pipeline"}]
    get:
      operationId: compareShadow
      summary: How the shadow compares.
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Shadow"}
        "204":
          description: No shadow is running.
        default: {$ref: "#/components/responses/Error"}
    put:
      operationId: startShadow
      summary: Run a detector, symbolizer or metric beside the one in use.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Swap"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Messages"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: dropShadow
      summary: End the shadow.
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Error"}
  /api/v1/pipelines/{pipeline}/samples:
    parameters: [{$ref: "#/components/parameters/pipeline"}, {$ref: "#/components/parameters/key"}]
    post:
      operationId: postSamples
      x-bundle: source-http
      summary: Gives samples to a pipeline whose source is http.
      requestBody:
        description: A number, an object of channels, or an array of these; at most 4 MiB.
        required: true
        content:
          application/json:
            schema: {type: [number, object, array]}
      responses:
        "204": {description: The samples are on the disk.}
        default: {$ref: "#/components/responses/Error"}
  /metrics:
    get:
      operationId: getMetrics
      x-bundle: sink-prometheus
      summary: The figures of all pipelines that have the sink prometheus.
      responses:
        "200":
          description: Prometheus's text format.
          content:
            text/plain:
              schema: {type: string}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: Needed if web.token is set.}
  parameters:
    pipeline: {name: pipeline, in: path, required: true, schema: {type: string}}
    mode: {name: mode, in: path, required: true, schema: {type: integer}}
    key: {name: key, in: query, description: The stream; optional where there is just one., schema: {type: string}}
  responses:
    Done:
      description: Done and stored.
      content:
        application/json:
          schema: {type: object}
    Error:
      description: >-
        400 a wrong request, 401 no token, 403 a foreign Origin or Host, 404 not found, 405 a wrong method,
        413 too large, 415 not JSON, 503 try again later.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
  schemas:
    Error:
      type: object
      required: [error]
      properties:
        error: {type: string}
    Health:
      type: object
      required: [status]
      properties:
        status: {type: string, enum: ["up", "down"]}
    Messages:
      type: object
      required: [messages]
      properties:
        messages: {type: array, items: {type: string}}
    Status:
      type: object
      required: [name, state, reason, detector, stages, overrides, shadow, samples, keys, backlog, rejected, faults, warnings]
      properties:
        name: {type: string}
        state: {type: string, enum: ["starting", "running", "waiting", "failed", "finished", "stopped"]}
        reason: {type: string}
        detector: {type: string}
        stages: {type: object, additionalProperties: {type: string}}
        overrides: {type: array, items: {type: string}}
        shadow: {type: string, description: "The candidate, or empty."}
        samples: {type: integer}
        keys: {type: integer}
        backlog: {type: integer, description: "Samples that wait to be processed."}
        rejected: {type: integer}
        faults: {type: integer}
        warnings: {type: array, items: {type: string}}
    StreamSummary:
      type: object
      required: [key, samples, mode, name, steady, warmUpLeft, time, idleSeconds]
      properties:
        key: {type: string}
        samples: {type: integer}
        mode: {type: integer, description: "0 if none is known."}
        name: {type: string}
        steady: {type: boolean}
        warmUpLeft: {type: integer}
        time: {type: [integer, "null"], description: "Of the latest sample."}
        idleSeconds: {type: [number, "null"], description: "Since it last got a sample."}
    StreamView:
      type: object
      required: [key, samples, channels, trace, segments, modes, remarks, transitions, events, mode, steady, learning, warmUpLeft]
      properties:
        key: {type: string}
        samples: {type: integer}
        channels: {type: array, items: {type: string}}
        trace: {$ref: "#/components/schemas/Trace"}
        segments: {type: array, items: {$ref: "#/components/schemas/Segment"}}
        segmentsThinned: {type: boolean}
        modes: {type: array, items: {$ref: "#/components/schemas/Mode"}}
        remarks: {type: array, items: {type: string}, description: "The detector's sentences about the whole stream."}
        transitions: {type: array, items: {$ref: "#/components/schemas/Transition"}}
        events: {type: array, items: {$ref: "#/components/schemas/Event"}}
        mode: {type: integer}
        steady: {type: boolean}
        learning: {type: boolean}
        warmUpLeft: {type: integer}
    Trace:
      type: object
      required: [from, end, step, time, min, max]
      properties:
        from: {type: integer}
        end: {type: integer}
        step: {type: integer, description: "Samples per point."}
        time: {type: [array, "null"], items: {type: number}}
        min: {type: array, items: {type: array, items: {type: [number, "null"]}}, description: "By channel, then point."}
        max: {type: [array, "null"], items: {type: array, items: {type: [number, "null"]}}, description: "Null if step is 1."}
    Segment:
      type: object
      required: [start, end, mode]
      properties:
        start: {type: integer}
        end: {type: integer, description: "Excluded."}
        mode: {type: integer}
    Transition:
      type: object
      required: [from, to, count]
      properties:
        from: {type: integer}
        to: {type: integer}
        count: {type: integer}
    Mode:
      type: object
      required: [id, name, description, samples, share, visits, typicalSamples, typicalSeconds, apart, example]
      properties:
        id: {type: integer}
        name: {type: string}
        description: {type: string, description: "A few plain words, such as 'power_kw above 47'. It may be empty."}
        samples: {type: integer}
        share: {type: number}
        visits: {type: integer}
        typicalSamples: {type: number}
        typicalSeconds: {type: [number, "null"]}
        comparedWith: {type: [string, "null"], description: The name of the most used other mode.}
        apart: {type: array, items: {$ref: "#/components/schemas/Difference"}}
        example: {type: array, items: {$ref: "#/components/schemas/Example"}}
    Difference:
      type: object
      required: [channel, aspect, from, to]
      properties:
        channel: {type: string}
        aspect: {type: string, enum: ["level", "spread", "rhythm"]}
        from: {type: number, description: "In the other modes."}
        to: {type: number, description: "In this mode."}
    Example:
      type: object
      required: [channel, values]
      properties:
        channel: {type: string}
        values: {type: array, items: {type: [number, "null"]}}
    Event:
      type: object
      description: As the jsonl sink writes it. Further fields depend on the type.
      additionalProperties: true
      required: [id, type, pipeline, key, index]
      properties:
        id: {type: string}
        type: {type: string}
        pipeline: {type: string}
        key: {type: string}
        index: {type: integer}
    Swap:
      type: object
      required: [stage, plugin]
      properties:
        stage: {type: string, enum: ["detector", "symbolizer", "metric", "metachange"]}
        plugin: {type: string}
        settings: {type: object, additionalProperties: {type: [string, number, boolean, array]}}
    Shadow:
      type: object
      required: [samples, agreement, active, candidate]
      properties:
        samples: {type: integer}
        agreement: {type: [number, "null"]}
        active: {$ref: "#/components/schemas/Side"}
        candidate: {$ref: "#/components/schemas/Side"}
    Side:
      type: object
      required: [stages, changes, newModes, nanosPerSample]
      properties:
        stages: {type: string}
        changes: {type: integer}
        newModes: {type: integer}
        nanosPerSample: {type: [number, "null"]}
    Plugin:
      type: object
      required: [kind, name, version, description, settings]
      properties:
        kind: {type: string, enum: ["detector", "symbolizer", "metric", "metachange"]}
        name: {type: string}
        version: {type: string}
        description: {type: string}
        settings: {type: array, items: {$ref: "#/components/schemas/Setting"}}
    Setting:
      type: object
      required: [key, description, type, default, min, max, options]
      properties:
        key: {type: string}
        description: {type: string}
        type: {type: string, enum: ["integer", "number", "boolean", "text", "choice", "list"]}
        default: {type: [string, "null"], description: "As written in the configuration, or null if it is required."}
        min: {type: [number, "null"]}
        max: {type: [number, "null"]}
        options: {type: array, items: {type: string}}
