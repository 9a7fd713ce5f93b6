package org.lotwise.model;

import java.util.List;

/** Bad input. Each fault is a sentence for the user that names the place, the value and the fix. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<String> faults;

    public InputException(String fault) {
        this(List.of(fault));
    }

    public InputException(String fault, Throwable cause) {
        super(fault, cause);
        this.faults = List.of(fault);
    }

    public InputException(List<String> faults) {
        super(String.join("\n", faults));
        this.faults = List.copyOf(faults);
    }

    public List<String> faults() {
        return faults;
    }

    @Override
    public String getMessage() {
        return String.join("\n", faults);
    }
}
