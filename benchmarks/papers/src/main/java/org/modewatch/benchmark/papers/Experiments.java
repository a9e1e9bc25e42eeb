package org.modewatch.benchmark.papers;

import java.util.List;

/** The experiments of one paper. */
interface Experiments {
    List<Figure> run(Lab lab);
}
