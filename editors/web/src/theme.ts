// How the editor looks. It is in a shadow root, which the page's style sheet reaches only through these variables.
import { EditorView } from "@codemirror/view";

const wavy = (colour: string): Record<string, string> => ({
  backgroundImage: "none",
  textDecoration: `underline wavy var(${colour})`,
  textUnderlineOffset: "3px",
});

export const theme = EditorView.theme({
  "&": { height: "100%", maxHeight: "var(--tallest, none)", color: "var(--ink)", fontSize: "16px" },
  "&.cm-focused": { outline: "2px solid var(--focus)", outlineOffset: "-2px" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
  ".cm-content": { caretColor: "var(--ink)", padding: "8px 0" },
  ".cm-gutters": { color: "var(--quiet)", background: "none", border: "none", padding: "0 4px" },
  ".cm-placeholder": { color: "var(--quiet)" },
  ".variable, .head": { color: "var(--accent)" },
  ".head": { fontWeight: "bold" },
  ".terminal": { color: "var(--yes)" },
  ".empty, .operator": { color: "var(--cool)" },
  ".comment": { color: "var(--quiet)" },
  ".cm-lintRange-error": wavy("--no"),
  ".cm-lintRange-warning": wavy("--warm"),
  ".cm-lintRange-info": wavy("--accent"),
  ".cm-lintRange-hint": { backgroundImage: "none", textDecoration: "underline dotted var(--quiet)" },
  ".cm-tooltip": {
    maxWidth: "min(38rem, 92vw)",
    color: "var(--ink)",
    background: "var(--paper)",
    border: "1px solid var(--line)",
    fontSize: "14px",
  },
  ".cm-tooltip-hover": { maxHeight: "22rem", overflow: "auto" },
  ".explanation": { padding: "0 10px" },
  ".explanation p, .explanation ul": { margin: "6px 0" },
  ".explanation ul": { paddingLeft: "18px" },
  ".cm-diagnostic": { whiteSpace: "pre-wrap" },
});
