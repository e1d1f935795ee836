// kirafx in a page: runs a built-in on a file that the visitor picks, and draws the result with libass.
import { Ass, builtInNames, Renderer } from "kirafx";
import { apply } from "./apply.js";

const form = document.querySelector("form");
const canvas = document.querySelector("canvas");
const slider = document.querySelector("#time");
const link = document.querySelector("#result");
const status = document.querySelector("output");

function applyInWorker(job) {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker.postMessage(job);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(data.text));
    worker.onerror = () => reject(new Error("The worker did not start"));
  }).finally(() => worker.terminate());
}

async function show(text, fonts) {
  const io = await Ass.parse(text, { fonts });
  const renderer = new Renderer(io, { width: 960, background: "#39414f" });
  canvas.width = renderer.width;
  canvas.height = renderer.height;
  slider.max = io.lines.reduce((last, line) => Math.max(last, line.endTime), 0);
  slider.value = (io.sources[0]?.startTime ?? 0) + 2000;
  slider.oninput = () => {
    const { data, width } = renderer.frame(slider.valueAsNumber);
    canvas.getContext("2d").putImageData(new ImageData(data, width), 0, 0);
  };
  slider.oninput();
}

async function run({ effect, subtitles, fonts, inWorker }) {
  const job = {
    name: effect.value,
    subtitles: await subtitles.files[0].arrayBuffer(),
    fonts: await Promise.all([...fonts.files].map((file) => file.arrayBuffer())),
  };
  const text = await (inWorker.checked ? applyInWorker(job) : apply(job));
  URL.revokeObjectURL(link.href);
  // With the BOM in front, these are the bytes that `io.save` writes in Node.
  link.href = URL.createObjectURL(new Blob(["\uFEFF", text]));
  link.hidden = false;
  await show(text, job.fonts);
}

form.elements.effect.append(...builtInNames().map((name) => new Option(name)));
form.onsubmit = async (event) => {
  event.preventDefault();
  status.value = "Running…";
  status.value = await run(form.elements).then(
    () => "Done",
    (error) => error.message,
  );
};
