const STYLE = {
  Name: "Default",
  Fontname: "Rounded Mplus 1c",
  Fontsize: 60,
  PrimaryColour: "&H00FFFFFF",
  SecondaryColour: "&H00FFFFFF",
  OutlineColour: "&H00000000",
  BackColour: "&H00000000",
  Bold: 0,
  Italic: 0,
  Underline: 0,
  StrikeOut: 0,
  ScaleX: 100,
  ScaleY: 100,
  Spacing: 0,
  Angle: 0,
  BorderStyle: 1,
  Outline: 0,
  Shadow: 0,
  Alignment: 2,
  MarginL: 20,
  MarginR: 20,
  MarginV: 20,
  Encoding: 1,
};

const EVENT = {
  Layer: 0,
  Start: "0:00:00.00",
  End: "0:00:05.00",
  Style: "Default",
  Name: "",
  MarginL: 0,
  MarginR: 0,
  MarginV: 0,
  Effect: "",
  Text: "",
};

const INFO = { ScriptType: "v4.00+", PlayResX: 1280, PlayResY: 720, ScaledBorderAndShadow: "yes" };

const row = (defaults, fields) => Object.values({ ...defaults, ...fields }).join(",");

function eventLine(event) {
  const { comment, ...fields } = typeof event === "string" ? { Text: event } : event;
  return `${comment ? "Comment" : "Dialogue"}: ${row(EVENT, fields)}`;
}

/** The text of a small ASS file. An event is its text, or its fields by their Format names plus `comment`. */
export function script(events, { styles = [{}], info = {} } = {}) {
  return [
    "[Script Info]",
    ...Object.entries({ ...INFO, ...info }).map(([key, value]) => `${key}: ${value}`),
    "",
    "[V4+ Styles]",
    `Format: ${Object.keys(STYLE).join(", ")}`,
    ...styles.map((style) => `Style: ${row(STYLE, style)}`),
    "",
    "[Events]",
    `Format: ${Object.keys(EVENT).join(", ")}`,
    ...events.map(eventLine),
    "",
  ].join("\n");
}
