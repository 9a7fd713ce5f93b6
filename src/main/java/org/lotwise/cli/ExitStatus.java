package org.lotwise.cli;

/** How a command ended. */
enum ExitStatus {
    DONE(0),
    OUR_FAULT(1),
    BAD_INPUT(2),
    NO_PLAN(3);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
