package org.lotwise.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lotwise.model.InputException;
import org.lotwise.model.Limit;

/** A CSV or TSV file, in any encoding and with any usual separator. */
final class TextFile implements SourceFile {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t]*\\R");
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int SAMPLE_LINES = 40;
    /** A last line of our own. If it does not come back as one, an open quote has swallowed the rest of the file. */
    private static final String END = "\n.";

    private final byte[] content;
    private final String name;
    private final Charset encoding;
    private final boolean guessed;
    private final Predicate<String> isColumnName;

    TextFile(byte[] content, String name, @Nullable Charset chosen, Predicate<String> isColumnName) {
        this.isColumnName = isColumnName;
        this.content = content;
        this.name = name;
        Optional<Charset> known = Encodings.declared(content).or(() -> Optional.ofNullable(chosen));
        encoding = known.orElseGet(() -> Encodings.guess(content));
        guessed = known.isEmpty() && !encoding.equals(StandardCharsets.UTF_8);
    }

    @Override
    public boolean isHuge() {
        int lines = 0;
        for (byte next : content) {
            lines += next == '\n' ? 1 : 0;
        }
        return lines > Limit.PRICE_BREAKS.most();
    }

    @Override
    public Optional<Charset> encoding() {
        return Optional.of(encoding);
    }

    @Override
    public void read(Function<Part, Rows> reader, Messages messages) {
        String start = new String(content, 0, Math.min(content.length, SAMPLE_BYTES), encoding);
        String sample = start.replaceFirst("^\ufeff+", "");
        if (sample.chars().filter(c -> c > 0 && c < '\t').count() > sample.length() / 100 + 1) {
            throw Messages.refusal(name, "sheet.otherFormat");
        }
        Encodings.brokenLine(content, encoding)
                .ifPresent(line -> messages.fault(Messages.row(name, line), "sheet.badEncoding", encoding.name()));
        if (guessed) {
            messages.note(name, "sheet.assumedEncoding", encoding.name());
        }
        Matcher declared = SEPARATOR_LINE.matcher(sample);
        boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
        char separator = isDeclared ? declared.group(1).charAt(0) : separator(sample);
        Rows rows = reader.apply(new Part(name, name.replaceFirst("(?<=.)\\.\\w+$", ""), separator));
        try (Reader text = new Ended(new InputStreamReader(new ByteArrayInputStream(content), encoding))) {
            text.skip(start.length() - sample.length() + (isDeclared ? declared.end() : 0L));
            records(text, separator, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        rows.end();
    }

    private static final class Ended extends FilterReader {
        private final Reader end = new StringReader(END);

        Ended(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            return count < 0 ? end.read(buffer, offset, length) : count;
        }
    }

    private void records(Reader text, char separator, Rows rows) {
        int number = 0;
        try {
            Iterator<CsvRecord> records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .skipEmptyLines(false)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(text)
                    .iterator();
            CsvRecord record = records.next();
            for (number = 1; records.hasNext(); number++) {
                RawRow row = row(number, record);
                if (row.filledCount() > 0) {
                    rows.accept(row);
                }
                record = records.next();
            }
            if (record.getFieldCount() > 1 || record.getField(0).contains("\n")) {
                throw Messages.refusal(Messages.row(name, number), "sheet.badQuotes");
            }
        } catch (CsvParseException e) {
            throw new InputException(Messages.at(Messages.row(name, number + 1), "sheet.badQuotes"), e);
        }
    }

    private static RawRow row(int number, CsvRecord record) {
        RawCell[] cells = new RawCell[Math.min(record.getFieldCount(), RawRow.MOST_COLUMNS)];
        for (int i = 0; i < cells.length; i++) {
            String text = record.getField(i);
            // ="007" is how exports keep Excel from dropping the zeros.
            cells[i] = RawCell.text(
                    text.startsWith("=\"") && TEXT_FORMULA.matcher(text).matches()
                            ? text.substring(2, text.length() - 1)
                            : FormulaGuard.remove(text));
        }
        return new RawRow(number, Arrays.asList(cells));
    }

    /** The separator that makes a line into the most known column names or, failing that, is in the most lines. */
    private char separator(String sample) {
        List<String> lines = sample.replaceAll("\"([^\"\r\n]*)\r?\n([^\"\r\n]*)\"(?=[,;\t|\r\n])", "$1 $2")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .toList();
        char best = ',';
        long bestScore = 0;
        for (char separator : SEPARATORS) {
            Pattern split = Pattern.compile(Pattern.quote(String.valueOf(separator)));
            List<String> parted =
                    lines.stream().filter(line -> line.indexOf(separator) >= 0).toList();
            long known = parted.stream()
                    .mapToLong(line ->
                            split.splitAsStream(line).filter(isColumnName).count())
                    .filter(count -> count > 1)
                    .max()
                    .orElse(0);
            // Commas are also decimal marks, so on a tie any other separator is the likelier.
            long score = known * (SAMPLE_LINES + 1) + parted.size();
            if (score > 0 && score >= bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }
}
