package org.lotwise.io.importing.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lotwise.io.importing.words.Lexicon;
import org.lotwise.io.importing.words.Sense;
import org.lotwise.io.importing.words.Wording;
import org.lotwise.model.draft.Field;

/** Finds the roles that a header claims by its words. The rules are in roles.properties. */
final class HeaderRules {
    /** Ranks are this far apart, which leaves room for doubts between them. */
    private static final int STEP = 4;

    /** A word of these makes a column second choice among its like. */
    private static final Set<Sense> SECOND_CHOICE =
            Set.of(Sense.TAXED, Sense.LAST, Sense.AVERAGE, Sense.PREFERRED, Sense.UNKNOWN);

    private static final List<Rule> RULES = new ArrayList<>();
    private static final Map<String, Set<Sense>> BESIDE = new HashMap<>();

    /** One way to claim a role; the kind is null if it holds in every sheet. */
    private record Rule(
            @Nullable SheetKind kind, Role role, Set<Sense> needs, boolean vague, boolean strict, int rank) {}

    static {
        Lexicon.entries(HeaderRules.class, "roles").forEach((key, value) -> {
            String[] parts = key.split("\\.", -1);
            if (key.endsWith(".beside")) {
                BESIDE.put(parts[0], senses(value));
                return;
            }
            SheetKind kind = parts.length == 1 ? null : SheetKind.valueOf(parts[0].toUpperCase(Locale.ROOT));
            Role role = Role.of(parts[parts.length - 1]).orElseThrow();
            int rank = RULES.stream()
                    .filter(rule -> rule.role().equals(role))
                    .mapToInt(rule -> rule.rank() + STEP)
                    .max()
                    .orElse(0);
            for (String equals : value.split("\\|", -1)) {
                for (String way : equals.split(",", -1)) {
                    RULES.add(new Rule(
                            kind,
                            role,
                            senses(way.replaceAll("[~?]", "")),
                            way.matches(".*[~?].*"),
                            way.contains("~"),
                            rank));
                }
                rank += STEP;
            }
        });
    }

    private HeaderRules() {}

    /** A column's claims in a kind of sheet, or in any for null, the surest first. */
    static List<Column> claims(Column column, @Nullable SheetKind kind) {
        Wording wording = column.wording();
        List<Column> claims = new ArrayList<>();
        Lexicon.Term term = wording.term();
        if (term != null) {
            if (Objects.requireNonNull(BESIDE.get("field")).containsAll(wording.senses())) {
                Field field =
                        term.field() == Field.HOLDING_COST && wording.unit().percent()
                                ? Field.HOLDING_RATE
                                : term.field();
                claims.add(column.as(
                        Role.of(field),
                        Column.Basis.WORDS,
                        (term.vague() ? STEP : 0) + (wording.remarks().isEmpty() ? 0 : 1)));
            }
        } else {
            addClaims(column, kind, wording.all(), 0, claims);
            // A remark in brackets that fits no rule, as in "Price (delivered)", is passed over.
            if (claims.isEmpty() && Collections.disjoint(wording.remarks(), Set.of(Sense.SELLING, Sense.SOLD))) {
                addClaims(column, kind, wording.senses(), 2, claims);
            }
        }
        claims.removeIf(claim -> (kind != null && !kind.allows(claim.role()))
                || (claim.role().isNumeric() && !claim.unit().suits(claim.role().dimension())));
        claims.sort(Comparator.comparing(Column::basis));
        return claims;
    }

    private static void addClaims(
            Column column, @Nullable SheetKind kind, Set<Sense> all, int doubt, List<Column> claims) {
        boolean unknown = column.wording().senses().contains(Sense.UNKNOWN);
        for (Rule rule : RULES) {
            Set<Sense> beside = BESIDE.getOrDefault(rule.role().id(), Set.of());
            boolean fits = (rule.kind() == null || rule.kind() == kind)
                    && all.containsAll(rule.needs())
                    && !(unknown && rule.strict())
                    && all.stream()
                            .allMatch(sense -> rule.needs().contains(sense)
                                    || beside.contains(sense)
                                    || (sense == Sense.UNKNOWN && !unknown));
            if (fits && claims.stream().noneMatch(claim -> claim.is(rule.role()))) {
                Column.Basis basis =
                        unknown ? Column.Basis.GUESS : rule.vague() ? Column.Basis.VAGUE : Column.Basis.WORDS;
                claims.add(column.as(
                        rule.role(),
                        basis,
                        rule.rank() + Math.max(doubt, Collections.disjoint(all, SECOND_CHOICE) ? 0 : 1)));
            }
        }
    }

    private static Set<Sense> senses(String ids) {
        return Arrays.stream(ids.strip().split(" +", -1)).map(Sense::of).collect(Collectors.toUnmodifiableSet());
    }
}
