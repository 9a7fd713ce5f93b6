package org.lotwise.text;

import java.util.Locale;

/** A language of the interface. */
public enum Language {
    ENGLISH("en", "English", ""),
    CHINESE("zh-CN", "简体中文", "_zh_CN");

    private final String tag;
    private final String ownName;
    private final String bundleSuffix;

    Language(String tag, String ownName, String bundleSuffix) {
        this.tag = tag;
        this.ownName = ownName;
        this.bundleSuffix = bundleSuffix;
    }

    /** The language for a locale: Chinese for any Chinese locale, else English. */
    public static Language of(Locale locale) {
        return locale.getLanguage().equals("zh") ? CHINESE : ENGLISH;
    }

    /** The BCP 47 tag. */
    public String tag() {
        return tag;
    }

    /** The name in the language itself, so that a reader of it can find it in any menu. */
    public String ownName() {
        return ownName;
    }

    String bundleSuffix() {
        return bundleSuffix;
    }
}
