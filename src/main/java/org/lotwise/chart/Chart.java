package org.lotwise.chart;

import java.util.List;
import java.util.stream.Stream;

/** What a chart shows. Later layers are drawn over earlier ones. */
public record Chart(Axis x, Axis y, List<Layer> layers) {
    public Chart {
        layers = List.copyOf(layers);
    }

    public Chart plus(List<? extends Layer> more) {
        return new Chart(
                x, y, Stream.<Layer>concat(layers.stream(), more.stream()).toList());
    }
}
