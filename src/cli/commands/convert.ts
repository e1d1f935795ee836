import type { Command } from "commander";

export default function pending(_command: Command): void {}
