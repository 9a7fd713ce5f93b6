package org.lotwise.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** One run of the command line. */
record Run(int status, String out, String err) {
    /** Runs a line of words; each "{}" in it stands for the next of the files. */
    static Run of(String line, Object... files) {
        Iterator<Object> next = List.of(files).iterator();
        String[] args = Arrays.stream(line.split(" ", -1))
                .map(word -> word.equals("{}") ? next.next().toString() : word)
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Cli.run(args, out, err);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
