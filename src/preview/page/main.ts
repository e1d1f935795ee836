import { mountActions } from "./actions.ts";
import { mountHeader } from "./header.ts";
import { mountMedia } from "./media.ts";
import { mountPlayer } from "./player.ts";
import { connect } from "./server.ts";
import { mountParams } from "./side/params.ts";
import { mountShown } from "./side/shown.ts";
import { mountWarnings } from "./side/warnings.ts";
import { mountBoxes } from "./stage/boxes.ts";
import { mountFailure } from "./stage/failure.ts";
import { mountStage } from "./stage/stage.ts";
import { mountTimeline } from "./timeline/timeline.ts";
import { mountTransport } from "./transport.ts";

// The player comes first, so that the playhead is in place when the other parts hear of a result.
mountPlayer();
mountMedia();
mountHeader();
mountStage();
mountBoxes();
mountFailure();
mountTransport();
mountTimeline();
mountParams();
mountShown();
mountWarnings();
mountActions();
connect();
