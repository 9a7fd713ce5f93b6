package org.lotwise.io.report;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.lotwise.api.Internal;
import org.lotwise.io.SafeFiles;
import org.lotwise.teaching.Homework;
import org.lotwise.text.Texts;

/** Homework to print: a sheet with a page for each variant, and a key in a file of its own. */
@Internal
public final class HomeworkPages {
    private HomeworkPages() {}

    /** The key's file, beside the sheet's. */
    public static Path keyFile(Path sheet) {
        return sheet.resolveSibling(SafeFiles.nameOf(sheet).replaceFirst("\\.[^.]*$", "") + "-key.html");
    }

    public static String sheet(List<Homework> variants, long seed) {
        Html html = new Html().opening(Texts.get("homework.title"));
        for (Homework homework : variants) {
            html.raw("<section class=\"sheet\">")
                    .element("h1", Texts.get("homework.title"))
                    .element("p", Texts.get("homework.variant", Long.toString(seed), homework.variant()))
                    .element("p", Texts.get("homework.name"))
                    .element("p", homework.setting())
                    .table(homework.data());
            list(html, homework, Homework.Exercise::question, Homework.Exercise::given)
                    .raw("</section>");
        }
        return html.raw("</body></html>").toString();
    }

    public static String key(List<Homework> variants, long seed) {
        Html html = new Html()
                .opening(Texts.get("homework.key"))
                .element("h1", Texts.get("homework.key"))
                .element("p", Texts.get("homework.keyNote"));
        for (Homework homework : variants) {
            html.raw("<section class=\"short\">")
                    .element("h2", Texts.get("homework.variant", Long.toString(seed), homework.variant()));
            list(html, homework, Homework.Exercise::answer, Homework.Exercise::working)
                    .raw("</section>");
        }
        return html.raw("</body></html>").toString();
    }

    private static Html list(
            Html html,
            Homework homework,
            Function<Homework.Exercise, String> lead,
            Function<Homework.Exercise, List<String>> details) {
        html.raw("<ol class=\"exercises\">");
        for (Homework.Exercise exercise : homework.exercises()) {
            html.raw("<li>" + Html.escape(lead.apply(exercise)))
                    .paragraphs(details.apply(exercise))
                    .raw("</li>");
        }
        return html.raw("</ol>");
    }
}
