package org.lotwise.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.lotwise.api.Internal;
import org.lotwise.io.json.InstanceJson;
import org.lotwise.model.Instance;
import org.lotwise.model.draft.Draft;
import org.lotwise.text.Texts;

/** The sample instances in the jar. */
public enum Sample {
    PAPER("paper-example"),
    CLASSROOM("classroom"),
    BAKERY("bakery"),
    CAFE("cafe"),
    SILVER("silver-1976"),
    PET_SHOP("pet-shop");

    private final String id;

    Sample(String id) {
        this.id = id;
    }

    /** As they are offered: the textbook cases, then the shops. */
    @Internal
    public static List<Sample> inOrder() {
        return List.of(PAPER, CLASSROOM, SILVER, CAFE, PET_SHOP, BAKERY);
    }

    /** The file's name without ".json". */
    public String id() {
        return id;
    }

    public String label() {
        return Texts.get("file.sample." + id);
    }

    public String description() {
        return Texts.get("file.sampleAbout." + id);
    }

    public Loaded load() {
        String file = id + ".json";
        try (InputStream in =
                Objects.requireNonNull(Sample.class.getResourceAsStream("/org/lotwise/samples/" + file), file)) {
            return InstanceJson.parse(in.readAllBytes(), file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The sample with its names in the current language. {@link #load} keeps those of the file, which programs rely on. */
    @Internal
    public Draft translated() {
        return SampleNames.translated(load().draft(), Texts.language());
    }

    public Instance instance() {
        return load().review().require();
    }
}
