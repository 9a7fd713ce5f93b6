package org.lotwise.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.lotwise.model.InputException;
import org.lotwise.model.Limit;
import org.lotwise.text.Spelling;
import org.lotwise.text.Texts;

/** A stream of JSON tokens whose faults name the file, the line and the cause. */
final class JsonInput {
    private static final int MOST_FAULTS = 100;
    // Comments and a last comma are slips of hand editing that have only one meaning.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth((int) Limit.NESTING.most())
                    .build())
            .build();

    private final JsonParser parser;
    private final String name;
    private final List<String> faults = new ArrayList<>();

    @FunctionalInterface
    interface Body<T> {
        T readFrom(JsonInput input) throws IOException;
    }

    /** Reads the current value, to its last token. */
    @FunctionalInterface
    interface Visitor {
        void visit() throws IOException;
    }

    /** Reads the value of a field, to its last token. */
    @FunctionalInterface
    interface FieldVisitor {
        void visit(String field) throws IOException;
    }

    private JsonInput(JsonParser parser, String name) {
        this.parser = parser;
        this.name = name;
    }

    /** Reads a file that holds one object; throws {@link InputException} with every fault that was noted. */
    static <T> T read(byte[] content, String name, Body<T> body) {
        try (JsonParser parser = FACTORY.createParser(content)) {
            return new JsonInput(parser, name).readWhole(body);
        } catch (IOException e) {
            throw new InputException(Texts.get("model.at", name, Texts.get("json.encoding")), e);
        }
    }

    String name() {
        return name;
    }

    int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    /** Visits the fields of the current object. Unknown and repeated fields are faults. */
    void object(Collection<String> known, FieldVisitor visitor) throws IOException {
        object(known, List.of(), visitor);
    }

    /** Likewise, passing over some other fields whatever they hold. */
    void object(Collection<String> known, Collection<String> passed, FieldVisitor visitor) throws IOException {
        if (!expect(JsonToken.START_OBJECT, "json.needsObject")) {
            return;
        }
        Set<String> seen = new HashSet<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            parser.nextToken();
            if (passed.contains(field) && !known.contains(field)) {
                parser.skipChildren();
            } else if (!known.contains(field)) {
                skipWith(
                        "json.unknownField",
                        Texts.excerpt(field),
                        Spelling.nearest(field, known).orElse(""));
            } else if (!seen.add(field)) {
                skipWith("json.repeatedField", field);
            } else {
                visitor.visit(field);
            }
        }
    }

    /** Visits the elements of the current list; null counts as an empty one. */
    void list(Visitor visitor) throws IOException {
        if (!isNull() && expect(JsonToken.START_ARRAY, "json.needsList")) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                visitor.visit();
            }
        }
    }

    boolean isList() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    /** The current number; NaN for any other value. */
    double number() throws IOException {
        return parser.currentToken().isNumeric() ? parser.getDoubleValue() + 0.0 : Double.NaN;
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    /** The current number or text, as it is written; "" for null. */
    String scalar() throws IOException {
        if (parser.currentToken().isStructStart()) {
            skipWith("json.needsValue");
            return "";
        }
        return isNull() ? "" : parser.getText();
    }

    /** Notes a fault at the current token, and goes on. */
    void fault(String key, Object... arguments) {
        faults.add(here(Texts.get(key, arguments)));
        if (faults.size() == MOST_FAULTS) {
            throw new InputException(faults);
        }
    }

    /** A fault that makes all others beside the point. */
    InputException fatal(String key, Object... arguments) {
        return new InputException(here(Texts.get(key, arguments)));
    }

    private <T> T readWhole(Body<T> body) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new InputException(Texts.get("model.at", name, Texts.get("json.empty")));
            }
            T result = body.readFrom(this);
            if (parser.nextToken() != null) {
                fault("json.trailing");
            }
            if (faults.isEmpty()) {
                return result;
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
            faults.add(Texts.get(
                    "model.at",
                    Texts.get("json.position", name, String.valueOf(at.getLineNr()), String.valueOf(at.getColumnNr())),
                    cause(e)));
        }
        throw new InputException(faults);
    }

    private static String cause(JsonProcessingException e) {
        String original = e.getOriginalMessage();
        if (e instanceof StreamConstraintsException) {
            return original.contains("nesting") ? Limit.NESTING.message() : Texts.get("json.tooLong");
        }
        if (original.contains("end-of-input")) {
            return Texts.get("json.truncated");
        }
        if (original.contains("UTF-8")) {
            return Texts.get("json.encoding");
        }
        return Texts.get(
                "json.syntax",
                original.replaceAll("(?s)(: enable | \\(for \\w+ starting| \\(start marker| \\(not recognized).*", ""));
    }

    private boolean expect(JsonToken wanted, String key) throws IOException {
        boolean found = parser.hasToken(wanted);
        if (!found) {
            skipWith(key, Texts.excerpt(parser.getText()));
        }
        return found;
    }

    private void skipWith(String key, Object... arguments) throws IOException {
        fault(key, arguments);
        parser.skipChildren();
    }

    private String here(String message) {
        JsonStreamContext context = parser.getParsingContext();
        String path = Texts.excerpt(context.pathAsPointer()
                .toString()
                .replaceAll("/(\\d+)", "[$1]")
                .replace('/', '.')
                .replaceFirst("^\\.", ""));
        return Texts.get("model.at", place(name, line(), path), message);
    }

    static String place(String name, int line, String path) {
        return Texts.get(path.isEmpty() ? "json.line" : "json.place", name, String.valueOf(line), path);
    }
}
