package org.lotwise.ui.experiment;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lotwise.io.InstanceFiles;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Table;
import org.lotwise.teaching.experiment.InstanceGenerator;
import org.lotwise.text.Texts;
import org.lotwise.ui.form.TypedNumbers;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Typing;

/** The settings of a made-up instance, and saving it. */
final class GeneratorViewModel {
    private static final InstanceGenerator USUAL = InstanceGenerator.USUAL;

    final StringProperty items = new SimpleStringProperty(Typing.toText(USUAL.items()));
    final StringProperty suppliers = new SimpleStringProperty(Typing.toText(USUAL.suppliers()));
    final StringProperty tightness = new SimpleStringProperty(Typing.toText(USUAL.tightness()));
    final StringProperty seed = new SimpleStringProperty(Long.toString(USUAL.seed()));
    final StringProperty fault = new SimpleStringProperty("");

    private final Workspace workspace;

    GeneratorViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    void save() {
        TypedNumbers.reporting(fault, () -> {
            InstanceGenerator generator = new InstanceGenerator(
                    TypedNumbers.whole(Table.ITEMS.label(), items.get()),
                    TypedNumbers.whole(Table.SUPPLIERS.label(), suppliers.get()),
                    TypedNumbers.number(Texts.get("experiment.tightness"), tightness.get()),
                    TypedNumbers.whole(Texts.get("experiment.seed"), seed.get()));
            workspace
                    .exports()
                    .saveAs(
                            "made-up-" + generator.items() + "-" + generator.seed(),
                            List.of("json", "xlsx"),
                            file -> InstanceFiles.save(Draft.of(generator.instance()), file));
        });
    }
}
