/** The class of a method that has a hunt bell and no jump change. */
export type MethodClass =
  | "Place"
  | "Bob"
  | "Treble Bob"
  | "Surprise"
  | "Delight"
  | "Treble Place"
  | "Alliance"
  | "Hybrid";

/** The classes of the Framework to which a method belongs. */
export interface Classification {
  /** The class that the hunt bells give. A principle and a jump method have none. */
  readonly class: MethodClass | undefined;
  /** Whether there is no hunt bell. */
  readonly isPrinciple: boolean;
  /** Whether the hunt bells that decide the class each miss some place. */
  readonly isLittle: boolean;
  /** Whether the working bells come home after different numbers of leads. */
  readonly isDifferential: boolean;
  /** Whether some change moves a bell more than one place. */
  readonly isJump: boolean;
}

/** What can be done to a method's changes to give a rotation of the same changes. */
export interface Symmetry {
  /** They can be rung backwards. */
  readonly isPalindromic: boolean;
  /** Their places can be counted from the back. */
  readonly isDouble: boolean;
  /** Both can be done at once. */
  readonly isRotational: boolean;
}
