// Goal: to tell the songs of an episode from its dialogue and signs, with no help from the styles' names.
//
// Method. Timed lines are sung. Other lines are judged in groups, since one line can fit the song's times by chance
// and a whole group cannot. A group is a style, or one actor's lines in a style.
// 1. A group with timed lines belongs to the song if nearly all its lines are in a song or run on from one. Those lines
//    are taken: they are verses that nobody timed.
// 2. Any other group belongs to it if that holds too, and most of its lines start and end with the lines found so far.
//    These are translations and rows of kanji.
// 3. A group that is also used elsewhere, such as the style of the dialogue, gives only its lines that are in step, and
//    only in a song where most of its lines are.
// If every style belongs to the song, or the whole file is a few minutes of translated lines, it is only a song and all
// its lines are taken. So are those of a file with no timed line, unless it is as long as an episode.
//
// Edge cases. Whether a line is a comment plays no part, so a second run finds what the first did. The frames of a
// tracked sign are never sung, whatever their style. An actor who has no timed line and mostly speaks outside the songs
// is not singing, even in the song's style. Dialogue in the song's own style, with no actor, that only comes right
// before or after the song cannot be told from an untimed verse, and is taken.
import type { Line } from "../../ass/line.ts";
import { nonEmpty } from "../../ass/non-empty.ts";
import { hasPosition } from "../../ass/screen/has-position.ts";
import { groupBy } from "../../base/group-by.ts";
import type { TimeSpan } from "../../time/span.ts";
import { isMostlyIn, type Run, runsOf, Timeline } from "./timeline.ts";

/** The longest time with no timed line inside one song, in ms. */
export const INTERLUDE = 45_000;
/** The longest pause across which untimed lines carry a song on. */
const PAUSE = 15_000;
/** Lines that run on for longer than this are a scene, and no song. */
const LONGEST_SONG = 360_000;
/** A file with no timed line is an episode if its lines fill more than this, in ms, and are more than a song has. */
const EPISODE = { length: 600_000, lines: 150 };
/** A positioned line that is shorter than this is a frame of a sign. */
const SHORTEST_LYRIC = 250;
/** The part of a group that must lie in songs for the group to belong to them. */
const NEARLY_ALL = 0.75;
/** The part of its lines in a song that must be in step, for a group that is used elsewhere too. */
const MOST = 2 / 3;
/** Less than this part of a run of positioned lines is too little to make a song of it. */
const A_FEW = 0.2;
/** So many lines in step are no coincidence, even if their times are not exact. */
const ENOUGH = 3;

const byStyle = (lines: readonly Line[]): Line[][] => groupBy(lines, ({ style }) => style);
const byActor = (lines: readonly Line[]): Line[][] => groupBy(lines, ({ style, actor }) => `${style},${actor}`);
const isTimed = (line: Line): boolean => line.isKaraoke;
/** The layers of one line count once. */
const countStarts = (lines: readonly Line[]): number => new Set(lines.map(({ startTime }) => startTime)).size;
const isFrame = (line: Line): boolean => line.duration < SHORTEST_LYRIC && hasPosition(line.rawText);

function isEpisode(lines: readonly Line[]): boolean {
  const length = runsOf(lines, INTERLUDE).reduce((sum, { startTime, endTime }) => sum + endTime - startTime, 0);
  return length > EPISODE.length && countStarts(lines) > EPISODE.lines;
}

/** A group's lines that are in a song or run on from one of its `anchors`. None, unless nearly all of them do. */
function linesOfSongs(group: readonly Line[], anchors: ReadonlySet<Line>, songs: readonly TimeSpan[]): Line[] {
  const found = runsOf(group, PAUSE).flatMap(({ startTime, endTime, items }) => {
    const anchored = items.filter((line) => anchors.has(line));
    // Typesetters borrow `\k` to write out a sign, which does not make verses of the signs around it.
    const isTypeset = anchored.length < A_FEW * items.length && items.every((line) => hasPosition(line.rawText));
    const runsOn = anchored.length > 0 && endTime - startTime <= LONGEST_SONG && !isTypeset;
    return runsOn ? items : items.filter((line) => isMostlyIn(line, songs));
  });
  return found.length >= NEARLY_ALL * group.length ? found : [];
}

/** The lines of actors who have no timed line, and who say several things of which most are outside the songs. */
function spokenLines(lines: readonly Line[], songs: readonly TimeSpan[]): Set<Line> {
  const speaks = (group: readonly Line[]): boolean => {
    const outside = group.filter((line) => !isMostlyIn(line, songs));
    return !group.some(isTimed) && group.length > 1 && outside.length >= group.length / 2;
  };
  return new Set(byActor(lines).filter(speaks).flat());
}

/** Step 1: the timed lines, and the untimed verses of their groups. */
function leadLines(lines: readonly Line[]): Set<Line> {
  const timed = new Set(lines.filter(isTimed));
  const songs = runsOf([...timed], INTERLUDE);
  const spoken = spokenLines(lines, songs);
  const groups = [...byStyle(lines), ...byActor(lines)].filter((group) => group.some(isTimed));
  const verses = groups.flatMap((group) => linesOfSongs(group, timed, songs));
  return new Set([...timed, ...verses.filter((line) => !spoken.has(line))]);
}

/** Step 2: the lines of a group that is there to follow the song. */
function followingLines(group: readonly Line[], timeline: Timeline, songs: readonly TimeSpan[]): Line[] {
  const inStep = timeline.linesInStep(group);
  const found = linesOfSongs(group, inStep, songs);
  return inStep.size > found.length / 2 ? found : [];
}

/** Step 3: the lines that follow one song, of a group that has other uses. */
function borrowedLines(group: readonly Line[], timeline: Timeline, song: Run<Line>): Line[] {
  const during = group.filter((line) => isMostlyIn(line, [song]) && timeline.isDuring(line));
  const inStep = [...timeline.linesInStep(during)];
  if (countStarts(inStep) >= ENOUGH && inStep.length >= MOST * during.length) return inStep;
  // A sign may well have been given the times of a line that is sung in its shot.
  const copied = inStep.filter((line) => timeline.isCopied(line) && !hasPosition(line.rawText));
  return countStarts(copied) >= Math.min(ENOUGH, MOST * countStarts(song.items)) ? copied : [];
}

/** Steps 2 and 3, for the `lines` that are no lead lines. */
function accompanyingLines(lines: readonly Line[], lead: readonly Line[]): Line[] {
  const timeline = new Timeline(lead);
  const songs = runsOf(lead, INTERLUDE);
  const linesOf = (group: readonly Line[]): Line[] => {
    const following = followingLines(group, timeline, songs);
    return following.length > 0 ? following : songs.flatMap((song) => borrowedLines(group, timeline, song));
  };
  // Among the many actors of an episode, one who has a single line may be in step by chance.
  const ofActors = byActor(lines).filter((group) => group.length >= ENOUGH);
  return [...byStyle(lines), ...ofActors].flatMap(linesOf);
}

/** Whether lines are one song, however little of it is timed, by their coming in pairs: the words and a translation. */
function isTranslatedSong(lines: readonly Line[]): boolean {
  const runs = runsOf(lines, INTERLUDE);
  if (runs.length !== 1 || runs[0].endTime - runs[0].startTime > LONGEST_SONG) return false;
  const together = groupBy(lines, ({ startTime, endTime }) => `${startTime} ${endTime}`);
  const isPair = (group: readonly Line[]): boolean => group.some(({ text }) => text !== group[0].text);
  const pairs = together.filter((group) => isPair(group) && !group.some((line) => hasPosition(line.rawText)));
  // Where the pairs are the timed lines themselves, they say nothing of the lines that are left.
  return pairs.filter((group) => !group.some(isTimed)).length >= Math.max(ENOUGH, NEARLY_ALL * together.length);
}

/** Those of a file's source lines that are sung: all of them, if none is timed or the file is only a song. */
export function findSong(sources: readonly Line[]): Line[] {
  if (sources.every(isTimed)) return [...sources];
  const shown = nonEmpty(sources).filter((line) => line.duration > 0);
  if (!sources.some(isTimed)) return isEpisode(shown) ? [] : [...sources];
  const candidates = shown.filter((line) => isTimed(line) || !isFrame(line));
  const lead = leadLines(candidates);
  const others = candidates.filter((line) => !lead.has(line));
  const sung = new Set([...lead, ...accompanyingLines(others, [...lead])]);
  const belongs = (group: readonly Line[]): boolean =>
    group.filter((line) => sung.has(line)).length >= NEARLY_ALL * group.length;
  const isOnlySong = byStyle(shown).every(belongs) || isTranslatedSong(shown);
  return sources.filter((line) => isOnlySong || isTimed(line) || sung.has(line));
}
