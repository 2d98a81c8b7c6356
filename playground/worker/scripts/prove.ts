import { serve } from "../serve.js";

serve(import("../prove.js"));
