// These services have most of their code in common. A worker loads only the one after which it is named.
import { serve } from "../serve.js";

const SERVICES = {
  normalize: () => import("../normalize.js"),
  methods: () => import("../methods.js"),
  tautologies: () => import("../tautologies.js"),
};

serve(SERVICES[self.name as keyof typeof SERVICES]());
