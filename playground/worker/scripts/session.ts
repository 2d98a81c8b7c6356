import { serve } from "../serve.js";

serve(import("../session.js"));
