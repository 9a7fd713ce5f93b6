package org.lotwise.io.importing.gather;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lotwise.io.importing.header.Packing;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Questions;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.table.Messages;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;

/** Holds each item's demand, quantities and prices to one measure: that of its demand, if that names one. */
public final class Measures {
    /** Each measure in kilograms or in litres. */
    private static final Map<String, Double> WEIGHTS =
            Map.of("kg", 1.0, "g", 0.001, "t", 1000.0, "lb", 0.45359237, "oz", 0.028349523125, "斤", 0.5);

    private static final Map<String, Double> VOLUMES =
            Map.of("l", 1.0, "ml", 0.001, "cl", 0.01, "m3", 1000.0, "ft3", 28.316846592);

    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Map<String, String> learnt;
    private final Set<String> openItems;
    private final Questions questions;
    private final Messages messages;
    private String volumes = "";
    private String volumesPlace = "";

    private static final class Item {
        /** Where each measure or container first came up. */
        final Map<String, Supplier<String>> seen = new LinkedHashMap<>();

        final List<Unsized> unsized = new ArrayList<>();
        String base = "";
        String ofDemand = "";
        boolean packed;
        boolean hasContents;
        boolean sized;
    }

    private record Unsized(Object subject, String container, Doubt doubt, Supplier<Question> question) {}

    /** When a container of unknown size needs asking about. It never does if the demand is counted in it. */
    public enum Doubt {
        ALWAYS,
        /** The row does not have the demand, which may be counted otherwise. */
        IF_DEMAND_ELSEWHERE,
        IF_OTHER_UNITS
    }

    Measures(Draft open, Map<String, String> learnt, Questions questions, Messages messages) {
        this.learnt = learnt;
        this.questions = questions;
        this.messages = messages;
        openItems = open.names(Field.ITEM_NAME);
    }

    /** Takes the measure or container that an item's demand is counted in. */
    public void countedIn(String name, String measure) {
        Item item = item(name);
        item.ofDemand = item.ofDemand.isEmpty() ? measure : item.ofDemand;
        item.base = item.base.isEmpty() && !item.packed && !measure.equals(Packing.EACH) ? measure : item.base;
    }

    /** Whether the item's own unit is this container. */
    public boolean isCountedIn(String name, String container) {
        Item item = item(name);
        item.packed = true;
        return item.base.equals(container);
    }

    /** Whether the item's own unit is a pack whatever that holds, as the user may say of a 25 kg bag. */
    public boolean isCountedInPacks(String name) {
        Item item = item(name);
        item.packed = true;
        item.hasContents = true;
        return Packing.isContainer(item.base)
                || (item.ofDemand.isEmpty() && questions.answer(Topic.UNIT).equals("pack"));
    }

    /** Whether the item is counted in a measure that this one can be turned into. */
    public boolean isMeasuredLike(String name, String measure) {
        Item item = item(name);
        item.packed = true;
        return !Double.isNaN(ratio(measure, item.base));
    }

    /** How many of the item's own units one of a measure is. */
    public double size(String name, String measure, Supplier<String> place) {
        if (measure.isEmpty()) {
            return 1;
        }
        Item item = item(name);
        item.seen.putIfAbsent(measure, place);
        item.base = item.base.isEmpty() ? measure : item.base;
        double ratio = ratio(measure, item.base);
        return Double.isNaN(ratio) ? 1 : ratio;
    }

    /** Notes that a container of the item was divided into its units. */
    public void sized(String name) {
        item(name).sized = true;
    }

    /** Notes a container whose size the sheet does not give. */
    public void unsized(String name, String container, Object subject, Doubt doubt, Supplier<Question> question) {
        List<Unsized> unsized = item(name).unsized;
        if (unsized.stream()
                .noneMatch(other ->
                        other.subject().equals(subject) && other.container().equals(container))) {
            unsized.add(new Unsized(subject, container, doubt, question));
        }
    }

    /** Holds all volumes to one measure. */
    public void volume(String measure, Supplier<String> place) {
        if (volumes.isEmpty() && !measure.isEmpty()) {
            volumes = measure;
            volumesPlace = place.get();
        } else if (!measure.isEmpty() && !measure.equals(volumes)) {
            messages.fault(place.get(), "sheet.mixedMeasures", measure, volumes, volumesPlace);
        }
    }

    /** The measures to read the files again with. */
    Map<String, String> hindsight() {
        Map<String, String> bases = new HashMap<>(learnt);
        items.forEach((name, item) -> {
            String wanted = wanted(item);
            if (!wanted.isEmpty() && !wanted.equals(item.base) && (item.packed || !item.seen.isEmpty())) {
                bases.put(name, wanted);
            }
        });
        return bases;
    }

    /** Reports what could not be brought to one measure. */
    void finish(Predicate<String> hasDemand) {
        items.forEach((name, item) -> {
            if (item.unsized.isEmpty()
                    && !item.hasContents
                    && (item.seen.isEmpty() || (item.seen.size() == 1 && item.seen.containsKey(item.base)))) {
                return;
            }
            boolean demanded = openItems.contains(name) || hasDemand.test(name);
            boolean several = item.seen.size()
                                    + item.unsized.stream()
                                            .map(Unsized::container)
                                            .distinct()
                                            .count()
                            > 1
                    || item.sized;
            for (Unsized unsized : item.unsized) {
                boolean otherwise = several
                        || (!item.ofDemand.isEmpty()
                                && (Packing.isContainer(unsized.container()) || !item.ofDemand.equals(Packing.EACH)));
                if (otherwise
                        || unsized.doubt() == Doubt.ALWAYS
                        || (demanded && unsized.doubt() == Doubt.IF_DEMAND_ELSEWHERE)) {
                    questions.ask(unsized.subject(), unsized.question());
                }
            }
            check(name, item, demanded);
        });
    }

    private void check(String name, Item item, boolean demanded) {
        List<String> seen = List.copyOf(item.seen.keySet());
        for (Map.Entry<String, Supplier<String>> measure : item.seen.entrySet()) {
            if (Double.isNaN(ratio(measure.getKey(), item.base))) {
                messages.fault(
                        measure.getValue().get(),
                        "sheet.mixedMeasures",
                        label(measure.getKey()),
                        label(item.base),
                        item.seen
                                .getOrDefault(item.base, () -> Texts.get("sheet.itsDemand"))
                                .get());
                return;
            }
        }
        boolean open = !seen.isEmpty()
                && (item.ofDemand.isEmpty() || item.ofDemand.equals(Packing.EACH))
                && !item.base.equals(Packing.EACH)
                && (seen.size() > 1 || item.hasContents);
        if (!open && seen.size() < 2) {
            return;
        }
        String place = item.seen.values().iterator().next().get();
        if (open && demanded && questions.answer(Topic.UNIT).isEmpty()) {
            Stream<Question.Answer> measures = Stream.concat(Stream.of(item.base), seen.stream())
                    .distinct()
                    .map(measure ->
                            Question.Answer.on(Topic.UNIT.id(), measure, Texts.get("ask.unit.measure", measure)));
            List<Question.Answer> answers = Stream.concat(
                            measures, item.hasContents ? Stream.of(Topic.UNIT.answer("pack")) : Stream.empty())
                    .toList();
            questions.ask(
                    Topic.UNIT,
                    () -> new Question(
                            place, Texts.get("ask.unit", Texts.excerpt(name), String.join(", ", seen)), answers, ""));
        } else {
            messages.noteOnce(place, item.base, "sheet.countedIn", Texts.excerpt(name), label(item.base));
        }
    }

    private String wanted(Item item) {
        if (!item.ofDemand.isEmpty() && !item.ofDemand.equals(Packing.EACH)) {
            return item.ofDemand;
        }
        String told = questions.answer(Topic.UNIT);
        if (item.seen.size() < 2 && !item.hasContents) {
            return item.base;
        }
        return Stream.of(told, "kg", "l")
                .filter(measure -> !Double.isNaN(ratio(measure, item.base)))
                .findFirst()
                .orElse(item.base);
    }

    private Item item(String name) {
        return items.computeIfAbsent(name, absent -> {
            Item item = new Item();
            item.base = learnt.getOrDefault(name, "");
            return item;
        });
    }

    private static String label(String measure) {
        return measure.equals(Packing.EACH) ? Texts.get("sheet.pieces") : measure;
    }

    /** NaN if the one cannot be turned into the other. */
    private static double ratio(String measure, String base) {
        if (measure.equals(base)) {
            return 1;
        }
        Map<String, Double> sizes = WEIGHTS.containsKey(measure) ? WEIGHTS : VOLUMES;
        return sizes.getOrDefault(measure, Double.NaN) / sizes.getOrDefault(base, Double.NaN);
    }
}
