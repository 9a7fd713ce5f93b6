package org.lotwise.io.importing.question;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The answers that an import was given, and the questions that it still has. */
public final class Questions {
    /** More would not be read. The rest come up once these are answered. */
    private static final int MOST = 20;

    private final Map<String, String> answers;
    private final Map<Object, Question> open = new LinkedHashMap<>();

    public Questions(Map<String, String> answers) {
        this.answers = answers;
    }

    /** The answer on a topic; "" if there is none that it allows. */
    public String answer(Topic topic) {
        return allowed(topic, topic.id());
    }

    /** The answer for one offer or column, or else for all. */
    public String answer(Topic topic, String subject) {
        String own = allowed(topic, topic.about(subject));
        return own.isEmpty() ? answer(topic) : own;
    }

    /** An answer as the constant of its name. */
    public <E extends Enum<E>> Optional<E> answer(Topic topic, String subject, Class<E> values) {
        return Optional.of(answer(topic, subject))
                .filter(id -> !id.isEmpty())
                .map(id -> Enum.valueOf(values, id.toUpperCase(Locale.ROOT).replace('-', '_')));
    }

    /** Whether there is an answer for this very subject. */
    public boolean has(Topic topic, String subject) {
        return answers.containsKey(topic.about(subject));
    }

    public boolean namesByWords() {
        return answer(Topic.NAMES).equals("words");
    }

    /** Asks once about each subject, however many rows raise the question. */
    public void ask(Object subject, Supplier<Question> question) {
        if (open.size() < MOST && !open.containsKey(subject)) {
            open.put(subject, question.get());
        }
    }

    public List<Question> open() {
        return List.copyOf(open.values());
    }

    private String allowed(Topic topic, String name) {
        String value = answers.get(name);
        return value != null && topic.allows(value) ? value : "";
    }
}
