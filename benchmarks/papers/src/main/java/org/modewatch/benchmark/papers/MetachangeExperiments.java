package org.modewatch.benchmark.papers;

import java.util.List;

final class MetachangeExperiments implements Experiments {
    @Override
    public List<Figure> run(Lab lab) {
        return List.of();
    }
}
