package org.lotwise.io.importing.gather;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.question.Question;
import org.lotwise.io.importing.question.Questions;
import org.lotwise.io.importing.question.Topic;
import org.lotwise.io.table.Messages;
import org.lotwise.model.draft.Draft;
import org.lotwise.model.draft.Field;
import org.lotwise.model.draft.Table;
import org.lotwise.text.Texts;

/** Decides which item a row is about. A code outranks a name, and items that share a name get their codes after it. */
final class Identities {
    /** "[B-1] Crate", as Odoo shows a product. */
    private static final Pattern CODE_FIRST = Pattern.compile("\\[([^]\\s]{1,40})] (.+)");

    private static final Pattern PADDING = Pattern.compile("^0+(?=\\d+$)");
    private static final int PADDED_LENGTH = 18;

    private final Names names;
    private final Messages messages;
    private final Questions questions;
    private final Hindsight known;
    private final Map<String, Owner> byCode = new HashMap<>();
    private final Map<String, ItemLabel> byName = new HashMap<>();
    private final Map<String, String> newCodes = new HashMap<>();
    private final Map<String, String> namesOfCodes = new HashMap<>();
    private final Set<String> openNames;

    /** Each supplier of the open file with each of its article codes. */
    private final Set<List<String>> articleCodes = new HashSet<>();

    private final Set<String> shared = new HashSet<>();

    /** Names that have another code in another list, each with the question that would settle it. */
    private final Map<String, Supplier<Question>> doubtful = new LinkedHashMap<>();

    /** Whether two lists had one code for one item, which shows that the codes are common to them. */
    private boolean codesAgree;

    private @Nullable Owner latest;

    private record Owner(String name, ItemLabel label) {}

    Identities(Draft open, Hindsight known, Questions questions, Messages messages) {
        this.messages = messages;
        this.questions = questions;
        this.known = known;
        names = Names.of(open.names(Field.ITEM_NAME));

        open.rows(Table.ITEMS)
                .forEach(row ->
                        exactly(new ItemLabel(row.get(Field.ITEM_NAME), row.get(Field.CODE), "", "", "", false)));
        // A supplier's own code finds the item too, unless it stands for two.
        open.rows(Table.OFFERS).stream()
                .filter(offer -> !offer.get(Field.ARTICLE_CODE).isEmpty())
                .collect(Collectors.groupingBy(
                        offer -> offer.get(Field.ARTICLE_CODE),
                        Collectors.mapping(offer -> offer.get(Field.OFFER_ITEM), Collectors.toSet())))
                .forEach((code, items) -> {
                    if (items.size() == 1) {
                        own(new ItemLabel(items.iterator().next(), code, "", "", "", true));
                    }
                });
        open.rows(Table.OFFERS)
                .forEach(offer ->
                        articleCodes.add(List.of(offer.get(Field.OFFER_SUPPLIER), offer.get(Field.ARTICLE_CODE))));
        openNames = open.names(Field.ITEM_NAME);
        namesOfCodes.putAll(known.namesOfCodes());
    }

    /** The words that turned up for items which had come up by their codes alone. */
    Map<String, String> namesOfCodes() {
        return namesOfCodes;
    }

    Names names() {
        return names;
    }

    /** The item of a list that Lotwise wrote, whose every name is meant. */
    String exactly(ItemLabel label) {
        if (!label.code().isEmpty() && !label.name().isEmpty()) {
            own(label);
            byName.putIfAbsent(label.name(), label);
        }
        return names.exactly(label.name());
    }

    String resolve(ItemLabel written, SourceRow origin) {
        String words =
                known.namesOfCodes().isEmpty() ? null : known.namesOfCodes().get(plain(written.name()));
        ItemLabel label = words == null
                ? written
                : new ItemLabel(words, written.name(), written.variant(), written.supplier(), written.table(), false);
        if (label.mark().isEmpty()) {
            return byNameAlone(label, origin);
        }
        // The rows of an offer follow each other.
        Owner last = latest;
        if (last == null
                || !last.label().name().equals(label.name())
                || !last.label().mark().equals(label.mark())
                || !last.label().isFromSameList(label)) {
            last = new Owner(marked(label, origin), label);
            latest = last;
        }
        return last.name();
    }

    /** The codes of the items that had none. */
    Map<String, String> newCodes() {
        return newCodes;
    }

    /** Whether the lists turned out to have each its supplier's codes. One name alone does not show that. */
    boolean suppliersCodes() {
        String answer = questions.answer(Topic.CODES);
        return known.suppliersCodes()
                || answer.equals("suppliers")
                || (answer.isEmpty() && !codesAgree && doubtful.size() > 1);
    }

    Set<String> sharedNames() {
        Set<String> all = new HashSet<>(known.sharedNames());
        all.addAll(shared);
        if (!suppliersCodes() && (codesAgree || questions.answer(Topic.CODES).equals("items"))) {
            all.addAll(doubtful.keySet());
        }
        return all;
    }

    void askWhatIsOpen() {
        doubtful.values().forEach(question -> questions.ask(Topic.CODES, question));
    }

    private void own(ItemLabel label) {
        byCode.putIfAbsent(key(label), new Owner(label.name(), label));
    }

    private String byNameAlone(ItemLabel label, SourceRow origin) {
        String written = label.name();
        if (names.find(written) == null) {
            Matcher parts = CODE_FIRST.matcher(written);
            boolean both = written.startsWith("[") && parts.matches();
            ItemLabel asCode =
                    new ItemLabel(written, both ? parts.group(1) : written, "", label.supplier(), label.table(), false);
            Owner owner = byCode.isEmpty() ? null : byCode.get(key(asCode));
            if (owner != null) {
                return owner.name();
            }
            if (both) {
                String plain = Objects.requireNonNullElse(names.find(parts.group(1)), parts.group(2));
                return marked(
                        names.find(plain) == null || byName.containsKey(plain)
                                ? asCode
                                : new ItemLabel(plain, asCode.code(), "", label.supplier(), label.table(), false),
                        origin);
            }
        }
        if (!known.sharedNames().isEmpty() && known.sharedNames().contains(Names.key(written))) {
            messages.fault(origin.describe(Field.ITEM_NAME), "sheet.sharedName", Texts.excerpt(written));
        }
        return spelling(written, origin);
    }

    private String marked(ItemLabel label, SourceRow origin) {
        Owner owner = label.code().isEmpty() ? null : byCode.get(key(label));
        if (owner != null) {
            learnWords(owner.name(), label);
            return confirmed(owner, label, origin);
        }
        String name = newName(label, origin);
        learnWords(name, label);
        if (!label.code().isEmpty()) {
            byCode.put(key(label), new Owner(name, label));
            if ((!name.equals(label.code()) || questions.namesByWords())
                    && !(known.suppliersCodes() && label.mayBeSuppliers())) {
                newCodes.putIfAbsent(name, label.code());
            }
        }
        return name;
    }

    /** An item that goes by its code is to go by these words, unless the open file calls it so. */
    private void learnWords(String name, ItemLabel label) {
        if (!label.name().equals(label.code())
                && name.equalsIgnoreCase(label.code())
                && questions.namesByWords()
                && !openNames.contains(name)) {
            namesOfCodes.putIfAbsent(plain(label.code()), label.name());
        }
    }

    private String confirmed(Owner owner, ItemLabel label, SourceRow origin) {
        boolean sameList = owner.label().isFromSameList(label);
        if (label.name().equals(owner.label().name())
                || Names.key(label.name()).equals(Names.key(owner.label().name()))
                || label.name().equals(label.code())
                || owner.name().equals(label.code())) {
            codesAgree |= !sameList;
            return owner.name();
        }
        String other = names.find(label.name());
        // Two suppliers' numbers may well coincide, and a name that is another item's contradicts the code.
        boolean contradicted = other != null
                && !other.equals(owner.name())
                && !known.sharedNames().contains(Names.key(other));
        boolean mayCoincide = label.mayBeSuppliers()
                && !label.code().matches(".*\\p{L}.*|.{5,}")
                && !articleCodes.contains(List.of(label.supplier(), label.code()));
        if (!sameList
                && (contradicted || mayCoincide)
                && questions.answer(Topic.CODES).isEmpty()) {
            questions.ask(
                    Topic.CODES,
                    () -> question(
                            origin,
                            Texts.get(
                                    "ask.codes.oneCode",
                                    label.code(),
                                    Texts.excerpt(label.name()),
                                    Texts.excerpt(owner.name()))));
        }
        messages.noteOnRow(origin.source(), origin.row(), "sheet.byCode", owner.name());
        return owner.name();
    }

    private String newName(ItemLabel label, SourceRow origin) {
        // "T-shirt (Small)" says more than "T-shirt (TS-S)", unless another code has that size.
        String bySize = label.name() + " (" + label.variant() + ")";
        String qualified =
                label.variant().isEmpty() || !List.of(label.code(), "").contains(newCodes.getOrDefault(bySize, ""))
                        ? label.name() + " (" + label.mark() + ")"
                        : bySize;
        String earlier = names.find(qualified);
        if (earlier == null && !label.code().isEmpty() && names.find(label.name()) == null) {
            // An earlier list may have had only the codes, and named the items by them.
            earlier = names.find(label.code());
        }
        if (earlier != null) {
            return earlier;
        }
        if (!known.sharedNames().isEmpty() && known.sharedNames().contains(Names.key(label.name()))) {
            messages.noteOnRow(origin.source(), origin.row(), "sheet.toldApart", qualified);
            return names.resolve(qualified);
        }
        String name = spelling(label.name(), origin);
        ItemLabel first = byName.putIfAbsent(name, label);
        if (first == null
                || first.code().isEmpty() != label.code().isEmpty()
                || plain(first.mark()).equals(plain(label.mark()))) {
            return name;
        }
        if (first.isFromSameList(label)
                || (first.table().equals(label.table()) && !label.mayBeSuppliers() && !known.suppliersCodes())) {
            shared.add(Names.key(name));
        } else if (!known.suppliersCodes()) {
            doubtful.putIfAbsent(
                    Names.key(name),
                    () -> question(
                            origin,
                            Texts.get(
                                    "ask.codes.oneName",
                                    Texts.excerpt(name),
                                    Texts.excerpt(label.mark()),
                                    Texts.excerpt(first.mark()))));
        }
        return name;
    }

    private String spelling(String written, SourceRow origin) {
        String name = names.resolve(written);
        if (!name.equals(written)) {
            messages.noteOnRow(origin.source(), origin.row(), "sheet.respelt", name);
        }
        return name;
    }

    private String key(ItemLabel label) {
        String code = plain(label.code());
        return known.suppliersCodes() ? label.table() + "/" + label.supplier() + "/" + code : code;
    }

    /** SAP pads its numbers with zeros in some exports and not in others. */
    private static String plain(String code) {
        return code.length() == PADDED_LENGTH
                ? PADDING.matcher(code).replaceFirst("")
                : code.toLowerCase(Locale.ROOT)
                        .replace(" ", "")
                        .replace('*', 'x')
                        .replace('×', 'x');
    }

    private static Question question(SourceRow origin, String text) {
        return new Question(
                origin.describe(Field.ITEM_NAME),
                text,
                List.of(Topic.CODES.answer("items"), Topic.CODES.answer("suppliers")),
                "");
    }
}
