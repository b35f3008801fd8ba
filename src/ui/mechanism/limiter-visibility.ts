import { createContext } from "react";

/** Whether the mechanism leaves out r, ψ and the unlimited slope. The course uses it before it has defined them. */
export const HidesLimiter = createContext(false);
