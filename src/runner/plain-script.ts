import { resolve } from "node:path";
import type { Ass } from "../ass/ass.ts";
import { host } from "../ass/io/host.ts";
import { KirafxError } from "../base/error.ts";
import { UsageError } from "../base/usage-error.ts";
import type { Activity } from "../effect/activity.ts";
import { inferCurrentLine } from "../effect/infer-line.ts";
import { isSameFile } from "../node/disk/write.ts";
import { awaitUserCode } from "./await-user-code.ts";
import { defaultOutput, type Job, type JobHooks } from "./job.ts";
import { proofread } from "./proofread.ts";
import { importScript } from "./script/import.ts";
import type { Script } from "./steps.ts";

function refuseEffectFlags(
  { set, preset, presetFile, createsPresetFile, seed, selection = {} }: Job,
  file: string,
): void {
  const flags = {
    set,
    preset,
    "preset-file": presetFile,
    "save-preset": createsPresetFile || undefined,
    seed,
    ...selection,
  };
  const flag = Object.entries(flags).find(([, value]) => value !== undefined)?.[0];
  if (flag === undefined) return;
  throw new UsageError(`--${flag} needs an effect, and this is a plain script. See defineEffect`, { file });
}

/**
 * Runs a script that loads and saves for itself. `Ass.load` and `save` pass through here meanwhile, so that the command
 * line can choose the files and options, and so that the run is followed and reported like an effect's.
 */
export async function runPlainScript(
  { file, compiled }: Script,
  job: Job,
  hooks: JobHooks,
  activity: Activity,
): Promise<void> {
  refuseEffectFlags(job, file);
  const { argv } = process;
  const opened: Ass[] = [];
  let loads = 0;
  let output = job.output;
  let main: { io: Ass; saved: boolean } | undefined;

  host.load = async (asked, options, load) => {
    const isFirst = loads++ === 0;
    const path = (isFirst && job.input) || asked;
    // The name that the script saves under belongs to the song it was written for.
    if (path !== asked && !isSameFile(asked, path)) output ??= defaultOutput(path);
    hooks.onFiles?.([resolve(path)]);
    const io = await load(path, { onWarning: hooks.onWarning, ...options, ...job.load });
    if (isFirst) main = { io, saved: false };
    opened.push(io);
    proofread(io, options.onWarning ?? hooks.onWarning);
    inferCurrentLine(io, activity, ["lines", "sources"]);
    return io;
  };
  host.save = async (io, asked, options, save) => {
    const path = (io === main?.io && output) || asked;
    if (io === main?.io) main.saved = true;
    activity.line = undefined;
    const { written } = io;
    const work = { written, counts: [...activity.counts.values()], songs: [...activity.songs] };
    const saved = await hooks.onOutput({ io, path, work, write: () => save(path, { ...options, ...job.save }) });
    // A preview writes nothing, yet the script may read the summary.
    return saved ?? { path, written, bytes: 0, replaced: 0, edited: 0 };
  };
  activity.written = () => opened.reduce((sum, io) => sum + io.written, 0);
  process.argv = [argv[0], resolve(file), ...[job.input, job.output].filter((path) => path !== undefined)];
  try {
    await awaitUserCode(() => activity.during(() => importScript(file, compiled)), { drain: true });
    if (loads === 0 && /\bdefineEffect\(/.test(compiled.code)) {
      throw new KirafxError("its effect is not exported. Write: export default defineEffect({ … })", { file });
    }
    if (main && !main.saved && job.output !== undefined) await main.io.save(job.output);
    else if (main && !main.saved && main.io.written > 0) {
      const message = "The script wrote lines but did not save them. Call await io.save(path), or give -o";
      hooks.onWarning({ code: "not-saved", message, file });
    }
  } catch (error) {
    // A script that failed in a callback is still running, and must not go on to save.
    host.save = () => new Promise(() => {});
    throw error;
  }
  host.load = host.save = undefined;
  process.argv = argv;
}
