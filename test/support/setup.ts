import fc from "fast-check";

// Property tests are seeded. SEED=n tries other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
