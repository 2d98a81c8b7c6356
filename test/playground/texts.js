const { raw } = String;

// These two are what the first release wrote. They must never change.
export const STORED = raw`{"version":1,"view":"session","term":"b \\/ a","operators":["\\/"],"formula":"p ∨ ¬p","script":"let shared = 6 * 7;;"}`;
export const LINK =
  "#work=eJwdyDEKAjEQQNGrDL-UwGKjkMWTGIuoIy7smjAT10LsPYqFp_AonkTwle_OrOZDuRCXgXnQGxFX_1egqU1E9pJSJ5lAqWq5FXPilpQ6doFTsek6ZiJVvs-XfN6VgB9sqI3IqE38nE2PspGVLGTd9zx-bdEnBA";

/** Its evaluation takes more steps than any test will wait for. */
export const ENDLESS = "define slow 0 = true | slow (SUC n) = (slow n && slow (n + 0))\ntheorem long: slow 60";
