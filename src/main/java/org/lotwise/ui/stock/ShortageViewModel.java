package org.lotwise.ui.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lotwise.model.draft.Cell;
import org.lotwise.model.draft.Field;
import org.lotwise.purchasing.UsualOutlook;
import org.lotwise.purchasing.UsualOutlook.Shortage;
import org.lotwise.purchasing.UsualOutlook.Variation;
import org.lotwise.text.Numbers;
import org.lotwise.text.Texts;
import org.lotwise.ui.state.Workspace;
import org.lotwise.ui.state.document.Document;
import org.lotwise.ui.state.task.Watch;

/** The two questions that replace a safety stock: what running out costs, and how much a week varies. */
final class ShortageViewModel {
    /** A setting that is chosen from a few usual shares, and the one that was typed if it is none of them. */
    final class Question {
        final ObjectProperty<Double> answer = new SimpleObjectProperty<>();
        final ReadOnlyObjectProperty<List<Double>> choices;

        private Question(Field field, List<Double> usual) {
            ReadOnlyObjectProperty<Double> stored = Watch.derive(
                    () -> document.draft().settings().number(field) > 0
                            ? document.draft().settings().number(field)
                            : 0,
                    document.draftProperty());
            choices = Watch.derive(
                    () -> Stream.concat(usual.stream(), Stream.of(stored.get()))
                            .distinct()
                            .sorted()
                            .toList(),
                    stored);
            Watch.now(() -> answer.set(stored.get()), stored);
            Watch.changes(
                    () -> {
                        if (!answer.get().equals(stored.get())) {
                            document.commitPending();
                            document.edit(
                                    document.draft().withSetting(field, Numbers.canonical(answer.get())),
                                    new Cell(field, 0));
                        }
                    },
                    answer);
        }
    }

    final ReadOnlyObjectProperty<Boolean> priced;
    final Question cost;
    final Question variation;

    /** The share of demand that is expected to be served, and with how much stock. */
    final ReadOnlyObjectProperty<String> outcome;

    private final Document document;

    ShortageViewModel(Workspace workspace) {
        document = workspace.document();
        priced = Watch.derive(() -> UsualOutlook.isPriced(document.draft()), document.draftProperty());
        outcome = workspace
                .scheduling()
                .run()
                .derive(
                        made -> made.schedule().model().pricesShortages()
                                ? made.service()
                                        .summary(made.schedule()
                                                .model()
                                                .instance()
                                                .currency())
                                : "",
                        "");
        cost = new Question(
                Field.SHORTAGE_RATE,
                Arrays.stream(Shortage.values()).map(Shortage::rate).toList());
        variation = new Question(
                Field.VARIATION,
                Arrays.stream(Variation.values()).map(Variation::share).toList());
    }

    static String costLabel(double rate) {
        String share = Numbers.plain(100 * rate) + "%";
        return Arrays.stream(Shortage.values())
                .filter(usual -> usual.rate() == rate)
                .map(usual -> Texts.get("stock.cost." + usual.name().toLowerCase(Locale.ROOT), share))
                .findFirst()
                .orElse(Texts.get("stock.ownCost", share));
    }

    static String variationLabel(double share) {
        String shown = Numbers.plain(100 * share) + "%";
        return Arrays.stream(Variation.values())
                .filter(usual -> usual.share() == share)
                .map(usual -> Texts.get("stock.usualVariation", usual.label(), shown))
                .findFirst()
                .orElse(share == 0 ? Texts.get("stock.noVariation") : Texts.get("stock.ownVariation", shown));
    }
}
