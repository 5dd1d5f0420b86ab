// How the grammar's text was read: the control above the editor, and the messages under it.
import { addStyles } from "../../core/styles.ts";
import "./diagnostics.ts";
import "./reading.ts";
import css from "./notation.css";

addStyles(css);
