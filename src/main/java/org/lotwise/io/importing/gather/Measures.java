package org.lotwise.io.importing.gather;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Questions;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.importing.words.Measure;
import org.lotwise.io.table.Messages;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.text.Texts;

/** Holds each item's demand, quantities and prices to one measure: that of its demand, if that names one. */
public final class Measures {

    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Map<String, Measure> learnt;
    private final Set<String> openItems;
    private final Questions questions;
    private final Messages messages;
    private Measure volumes = Measure.NONE;
    private String volumesPlace = "";

    private static final class Item {
        /** Where each measure or container first came up. */
        final Map<Measure, Supplier<String>> seen = new LinkedHashMap<>();

        final List<Unsized> unsized = new ArrayList<>();
        Measure base = Measure.NONE;
        Measure ofDemand = Measure.NONE;
        boolean packed;
        boolean hasContents;
        boolean sized;
    }

    private record Unsized(Object subject, Measure container, Asking doubt, Supplier<Question> question) {}

    /** When a container of unknown size needs asking about. It never does if the demand is counted in it. */
    public enum Asking {
        ALWAYS,
        /** The row does not have the demand, which may be counted otherwise. */
        IF_DEMAND_ELSEWHERE,
        IF_OTHER_UNITS
    }

    Measures(Draft open, Map<String, Measure> learnt, Questions questions, Messages messages) {
        this.learnt = learnt;
        this.questions = questions;
        this.messages = messages;
        openItems = open.names(Field.ITEM_NAME);
    }

    /** Takes the measure or container that an item's demand is counted in. */
    public void countedIn(String name, Measure measure) {
        Item item = item(name);
        item.ofDemand = item.ofDemand.isNone() ? measure : item.ofDemand;
        item.base = item.base.isNone() && !item.packed && !measure.equals(Measure.EACH) ? measure : item.base;
    }

    /** Whether a measure or a container has been found to count the item in. */
    public boolean hasOwnUnit(String name) {
        return !item(name).base.isNone();
    }

    /** Whether the item's own unit is this container. */
    public boolean isCountedIn(String name, Measure container) {
        Item item = item(name);
        item.packed = true;
        return item.base.equals(container);
    }

    public boolean isCountedInContainers(String name) {
        return isCountedIn(name, Measure.BOX) || item(name).base.isContainer();
    }

    /** Whether the item's own unit is a pack whatever that holds, as the user may say of a 25 kg bag. */
    public boolean isCountedInPacks(String name) {
        Item item = item(name);
        item.packed = true;
        item.hasContents = true;
        return item.base.isContainer()
                || (item.ofDemand.isNone() && questions.answer(Topic.UNIT).equals("pack"));
    }

    /** Whether the item is counted in a measure that this one can be turned into. */
    public boolean isMeasuredLike(String name, Measure measure) {
        Item item = item(name);
        item.packed = true;
        return !Double.isNaN(measure.in(item.base));
    }

    /** How many of the item's own units one of a measure is. */
    public double size(String name, Measure measure, Supplier<String> place) {
        if (measure.isNone()) {
            return 1;
        }
        Item item = item(name);
        item.seen.putIfAbsent(measure, place);
        item.base = item.base.isNone() ? measure : item.base;
        double ratio = measure.in(item.base);
        return Double.isNaN(ratio) ? 1 : ratio;
    }

    /** Notes that a container of the item was divided into its units. */
    public void sized(String name) {
        item(name).sized = true;
    }

    /** Notes a container whose size the sheet does not give. */
    public void unsized(String name, Measure container, Object subject, Asking doubt, Supplier<Question> question) {
        List<Unsized> unsized = item(name).unsized;
        if (unsized.stream()
                .noneMatch(other ->
                        other.subject().equals(subject) && other.container().equals(container))) {
            unsized.add(new Unsized(subject, container, doubt, question));
        }
    }

    /** Holds all volumes to one measure. */
    public void volume(Measure measure, Supplier<String> place) {
        if (volumes.isNone() && !measure.isNone()) {
            volumes = measure;
            volumesPlace = place.get();
        } else if (!measure.isNone() && !measure.equals(volumes)) {
            messages.fault(place.get(), "sheet.mixedMeasures", measure, volumes, volumesPlace);
        }
    }

    /** The measures to read the files again with. */
    Map<String, Measure> hindsight() {
        Map<String, Measure> bases = new HashMap<>(learnt);
        items.forEach((name, item) -> {
            Measure wanted = wanted(item);
            if (!wanted.isNone() && !wanted.equals(item.base) && (item.packed || !item.seen.isEmpty())) {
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
                        || (!item.ofDemand.isNone()
                                && (unsized.container().isContainer() || !item.ofDemand.equals(Measure.EACH)));
                if (otherwise
                        || unsized.doubt() == Asking.ALWAYS
                        || (demanded && unsized.doubt() == Asking.IF_DEMAND_ELSEWHERE)) {
                    questions.ask(unsized.subject(), unsized.question());
                }
            }
            check(name, item, demanded);
        });
    }

    private void check(String name, Item item, boolean demanded) {
        List<Measure> seen = List.copyOf(item.seen.keySet());
        for (Map.Entry<Measure, Supplier<String>> measure : item.seen.entrySet()) {
            if (Double.isNaN(measure.getKey().in(item.base))) {
                messages.fault(
                        measure.getValue().get(),
                        "sheet.mixedMeasures",
                        measure.getKey(),
                        item.base,
                        item.seen
                                .getOrDefault(item.base, () -> Texts.get("sheet.itsDemand"))
                                .get());
                return;
            }
        }
        boolean open = !seen.isEmpty()
                && (item.ofDemand.isNone() || item.ofDemand.equals(Measure.EACH))
                && !item.base.equals(Measure.EACH)
                && (seen.size() > 1 || item.hasContents);
        if (!open && seen.size() < 2) {
            return;
        }
        String place = item.seen.values().iterator().next().get();
        if (open && demanded && questions.answer(Topic.UNIT).isEmpty()) {
            Stream<Question.Answer> measures = Stream.concat(Stream.of(item.base), seen.stream())
                    .distinct()
                    .map(measure ->
                            Question.Answer.on(Topic.UNIT.id(), measure.id(), Texts.get("ask.unit.measure", measure)));
            List<Question.Answer> answers = Stream.concat(
                            measures, item.hasContents ? Stream.of(Topic.UNIT.answer("pack")) : Stream.empty())
                    .toList();
            questions.ask(
                    Topic.UNIT,
                    () -> new Question(
                            place,
                            Texts.get(
                                    "ask.unit",
                                    Texts.excerpt(name),
                                    seen.stream().map(Measure::toString).collect(Collectors.joining(", "))),
                            answers,
                            ""));
        } else {
            messages.noteOnce(place, item.base.id(), "sheet.countedIn", Texts.excerpt(name), item.base);
        }
    }

    private Measure wanted(Item item) {
        if (!item.ofDemand.isNone() && !item.ofDemand.equals(Measure.EACH)) {
            return item.ofDemand;
        }
        Measure told = Measure.of(questions.answer(Topic.UNIT));
        if (item.seen.size() < 2 && !item.hasContents) {
            return item.base;
        }
        return Stream.of(told, Measure.KILOGRAM, Measure.LITRE)
                .filter(measure -> !Double.isNaN(measure.in(item.base)))
                .findFirst()
                .orElse(item.base);
    }

    private Item item(String name) {
        return items.computeIfAbsent(name, absent -> {
            Item item = new Item();
            item.base = learnt.getOrDefault(name, Measure.NONE);
            return item;
        });
    }
}
