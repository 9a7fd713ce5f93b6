package org.lotwise.text;

import java.util.ResourceBundle;

/** The version of this build. */
public final class Version {
    private Version() {}

    public static String current() {
        return ResourceBundle.getBundle("org.lotwise.build").getString("version");
    }
}
