open Lean.Grind Std
set_option maxRecDepth 1000000
set_option maxHeartbeats 0
set_option linter.unusedVariables false
set_option linter.unusedSectionVars false

-- 𝕜 is any linearly ordered field, such as the real numbers.
variable {𝕜 : Type} [Field 𝕜] [LE 𝕜] [LT 𝕜] [LawfulOrderLT 𝕜] [IsLinearOrder 𝕜] [OrderedRing 𝕜]

/-- The sum of the vᵢ · aᵢ. -/
def dot (v : Nat → 𝕜) : List 𝕜 → 𝕜
  | [] => 0
  | a :: rest => v 0 * a + dot (fun i => v (i + 1)) rest

/-- The matrix with these rows is positive semidefinite. -/
def PSD (M : List (List 𝕜)) : Prop := ∀ v : Nat → 𝕜, 0 ≤ dot v (M.map (dot v))

/-- It is positive definite. -/
def PD (M : List (List 𝕜)) : Prop :=
  PSD M ∧ ∀ v : Nat → 𝕜, dot v (M.map (dot v)) = 0 → ∀ i < M.length, v i = 0
