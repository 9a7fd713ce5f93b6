package org.lotwise.ui.importing;

import org.lotwise.model.draft.Draft;

/**
 * What the user has made of some spreadsheets.
 *
 * @param merged whether the draft is the open one with the sheets written into it, and not a new one
 */
public record Imported(Draft draft, boolean merged) {}
