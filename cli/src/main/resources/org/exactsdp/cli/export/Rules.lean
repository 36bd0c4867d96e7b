/-! ## Rules of inference. Lean checks all that follows, so it need not be read. -/

namespace Certificate
attribute [local instance] Semiring.natCast

/-- A formula as data, so that the kernel can expand it. -/
inductive Term
  | num (n : Nat) | var (i : Nat) | neg (a : Term) | add (a b : Term) | sub (a b : Term) | mul (a b : Term)
  | div (a : Term) (n : Nat) | pow (a : Term) (k : Nat)
open Term

def eval (c : Nat → 𝕜) : Term → 𝕜
  | num n => OfNat.ofNat n
  | var i => c i
  | .neg a => -eval c a
  | .add a b => eval c a + eval c b
  | .sub a b => eval c a - eval c b
  | .mul a b => eval c a * eval c b
  | .div a n => eval c a / OfNat.ofNat n
  | .pow a k => eval c a ^ k

/-- A common denominator. It is 0 after a division by 0, or a variable that is not among the first n. -/
noncomputable def bottom (n : Nat) (e : Term) : Nat :=
  e.rec (fun _ => 1) (fun i => (Nat.blt i n).rec 0 1) (fun _ d => d) (fun _ _ d e => Nat.lcm d e)
    (fun _ _ d e => Nat.lcm d e) (fun _ _ d e => Nat.mul d e) (fun _ k d => Nat.mul d k)
    (fun _ k d => Nat.pow d (k + 1))

/-- The formula times that denominator. -/
noncomputable def top (n : Nat) (e : Term) : CommRing.Expr :=
  let widen (a b : Term) (p : CommRing.Expr) :=
    CommRing.Expr.mul (.natCast (Nat.div (bottom n b) (Nat.gcd (bottom n a) (bottom n b)))) p
  e.rec .natCast .var (fun _ p => .neg p) (fun a b p q => .add (widen a b p) (widen b a q))
    (fun a b p q => .sub (widen a b p) (widen b a q)) (fun _ _ p q => .mul p q) (fun _ _ p => p)
    (fun a k p => .mul (.natCast (bottom n a)) (.pow p k))

/-- The formula, in n variables, expands to 0. -/
noncomputable def vanishes (n : Nat) (e : Term) : Bool :=
  Nat.blt 0 (bottom n e) && (top n e).toPoly_k.beq' (.num 0)

theorem widen_eq (d e : Nat) : ((Nat.div e (Nat.gcd d e) : Nat) : 𝕜) * (d : 𝕜) = (Nat.lcm d e : 𝕜) := by
  rw [← Semiring.natCast_mul, Nat.mul_comm, Nat.lcm, Nat.mul_div_assoc d (Nat.gcd_dvd_right d e)]; rfl

theorem top_eq {c : Nat → 𝕜} {n} {ctx : Lean.RArray 𝕜} (same : ∀ i < n, ctx.get i = c i) (e : Term) :
    bottom n e ≠ 0 → (top n e).denote ctx = (bottom n e : 𝕜) * eval c e := by
  have one : ((1 : Nat) : 𝕜) = 1 := Semiring.natCast_one
  induction e with
  | num k => intro _; show (k : 𝕜) = ((1 : Nat) : 𝕜) * OfNat.ofNat k; rw [one, Semiring.one_mul, Semiring.ofNat_eq_natCast]
  | var i =>
    show (Nat.blt i n).rec 0 1 ≠ 0 → ctx.get i = (((Nat.blt i n).rec 0 1 : Nat) : 𝕜) * c i
    cases h : Nat.blt i n
    · simp
    · intro _; rw [same i (by simpa using h)]; show _ = ((1 : Nat) : 𝕜) * _; rw [one, Semiring.one_mul]
  | neg a ih => intro h; show -(top n a).denote ctx = (bottom n a : 𝕜) * -eval c a; rw [ih h]; grind
  | add a b p q | sub a b p q =>
    intro (h : Nat.lcm (bottom n a) (bottom n b) ≠ 0)
    have l := widen_eq (𝕜 := 𝕜) (bottom n a) (bottom n b)
    have r := widen_eq (𝕜 := 𝕜) (bottom n b) (bottom n a)
    rw [Nat.lcm_comm] at r
    first
      | show (_ : 𝕜) * (top n a).denote ctx + _ * (top n b).denote ctx = (Nat.lcm (bottom n a) (bottom n b) : 𝕜) * (eval c a + eval c b)
      | show (_ : 𝕜) * (top n a).denote ctx - _ * (top n b).denote ctx = (Nat.lcm (bottom n a) (bottom n b) : 𝕜) * (eval c a - eval c b)
    rw [p (by intro z; simp [z] at h), q (by intro z; simp [z] at h), ← Semiring.mul_assoc, ← Semiring.mul_assoc]
    erw [l, r]; grind
  | mul a b p q =>
    intro (h : bottom n a * bottom n b ≠ 0)
    show (top n a).denote ctx * (top n b).denote ctx = ((bottom n a * bottom n b : Nat) : 𝕜) * (eval c a * eval c b)
    rw [p (Nat.mul_ne_zero_iff.1 h).1, q (Nat.mul_ne_zero_iff.1 h).2, Semiring.natCast_mul]; grind
  | div a k p =>
    intro (h : bottom n a * k ≠ 0)
    show (top n a).denote ctx = ((bottom n a * k : Nat) : 𝕜) * (eval c a / OfNat.ofNat k)
    have := OrderedRing.pos_natCast_of_pos (R := 𝕜) k (Nat.pos_of_ne_zero (Nat.mul_ne_zero_iff.1 h).2)
    rw [p (Nat.mul_ne_zero_iff.1 h).1, Semiring.natCast_mul, Semiring.ofNat_eq_natCast k]; grind
  | pow a k p =>
    intro (h : bottom n a ^ (k + 1) ≠ 0)
    show (bottom n a : 𝕜) * (top n a).denote ctx ^ k = ((bottom n a ^ (k + 1) : Nat) : 𝕜) * eval c a ^ k
    rw [p (by intro z; simp [z] at h), Semiring.natCast_pow, CommSemiring.mul_pow, Semiring.pow_succ]; grind

theorem eval_zero {n e} (ok : vanishes n e = true) (c : Nat → 𝕜) : eval c e = 0 := by
  have ⟨ctx, same⟩ : ∃ ctx : Lean.RArray 𝕜, ∀ i < n, ctx.get i = c i := by
    clear ok
    induction n with
    | zero => exact ⟨.leaf 0, by omega⟩
    | succ n ih =>
      have ⟨ctx, h⟩ := ih
      refine ⟨.branch n ctx (.leaf (c n)), fun i _ => ?_⟩
      simp only [Lean.RArray.get_eq_getImpl, Lean.RArray.getImpl] at *
      grind
  simp [vanishes] at ok
  have zero : (top n e).denote ctx = 0 := by
    rw [← CommRing.Expr.denote_toPoly, ok.2]; exact Ring.intCast_zero
  rw [top_eq same e (by omega)] at zero
  have := OrderedRing.pos_natCast_of_pos (R := 𝕜) _ ok.1
  grind

def values (l : List 𝕜) (i : Nat) : 𝕜 := l.getD i 0
def terms (l : List Term) (i : Nat) : Term := l.getD i (num 0)
def Positive (c : Nat → 𝕜) (e : Term) : Prop := 0 < eval c e
def Nonneg (c : Nat → 𝕜) (e : Term) : Prop := 0 ≤ eval c e
def Null (c : Nat → 𝕜) (e : Term) : Prop := eval c e = 0

variable {c : Nat → 𝕜} {a b : Term}

theorem by_less (a b) (h : Positive c (sub a b) → False) : eval c a ≤ eval c b := by
  simp only [Positive, eval] at h; grind
theorem by_most (a b) (h : Nonneg c (sub a b) → False) : eval c a < eval c b := by
  simp only [Nonneg, eval] at h; grind
theorem Nonneg.le (h : Nonneg c (sub b a)) : eval c a ≤ eval c b := by simp only [Nonneg, eval] at h; grind
theorem Positive.lt (h : Positive c (sub b a)) : eval c a < eval c b := by simp only [Positive, eval] at h; grind
theorem Nonneg.of_le (a b) (h : eval c a ≤ eval c b) : Nonneg c (sub b a) := by simp only [Nonneg, eval]; grind
theorem ratio (c : Nat → 𝕜) (p q : Nat) : Nonneg c (div (num p) q) := by
  simp only [Nonneg, eval, Field.div_eq_mul_inv]
  exact OrderedRing.mul_nonneg (OrderedRing.ofNat_nonneg p) (Field.IsOrdered.inv_nonneg_iff.2 (OrderedRing.ofNat_nonneg q))
/-- The number (p + 1) / (q + 1). -/
theorem positive (c : Nat → 𝕜) (p q : Nat) : Positive c (div (num (p + 1)) (q + 1)) := by
  show 0 < (OfNat.ofNat (p + 1) : 𝕜) / OfNat.ofNat (q + 1)
  rw [Field.div_eq_mul_inv, Semiring.ofNat_eq_natCast (p + 1), Semiring.ofNat_eq_natCast (q + 1)]
  exact OrderedRing.mul_pos (OrderedRing.pos_natCast_of_pos _ (by omega))
    (Field.IsOrdered.inv_pos_iff.2 (OrderedRing.pos_natCast_of_pos _ (by omega)))
theorem square (c : Nat → 𝕜) (s) : Nonneg c (mul s s) := by
  have := OrderedRing.sq_nonneg (a := eval c s); simp only [Nonneg, eval]; grind
theorem Positive.nonneg (h : Positive c a) : Nonneg c a := Preorder.le_of_lt h
theorem Positive.mul (h : Positive c a) (k : Positive c b) : Positive c (mul a b) := OrderedRing.mul_pos h k
theorem Nonneg.mul (h : Nonneg c a) (k : Nonneg c b) : Nonneg c (mul a b) := OrderedRing.mul_nonneg h k
theorem Nonneg.add (h : Nonneg c a) (k : Nonneg c b) : Nonneg c (add a b) := by simp only [Nonneg, eval] at *; grind
theorem Positive.add (h : Positive c a) (k : Nonneg c b) : Positive c (add a b) := by
  simp only [Positive, Nonneg, eval] at *; grind
theorem Null.times (h : Null c a) (b) : Nonneg c (mul b a) := by
  show 0 ≤ eval c b * eval c a; rw [h, Semiring.mul_zero]; exact le_refl _
theorem Null.expand (c : Nat → 𝕜) (n a) (ok : vanishes n a = true) : Null c a := eval_zero ok c
theorem Nonneg.expand (h : Nonneg c a) (n b) (ok : vanishes n (sub a b) = true) : Nonneg c b := by
  have := eval_zero ok c; simp only [Nonneg, eval] at *; grind
theorem Positive.expand (h : Positive c a) (n b) (ok : vanishes n (sub a b) = true) : Positive c b := by
  have := eval_zero ok c; simp only [Positive, eval] at *; grind
theorem Positive.absurd (h : Positive c a) (n) (ok : vanishes n a = true) : False := by
  have := eval_zero ok c; simp only [Positive] at h; grind
theorem Nonneg.null (h : Nonneg c a) (k : Nonneg c b) (n) (ok : vanishes n (.add a b) = true) : Null c a := by
  have := eval_zero ok c; simp only [Null, Nonneg, eval] at *; grind
theorem Null.root {p s w} (hp : Positive c p) (h : Null c (mul p (mul (mul s s) w))) : Null c (mul s w) := by
  simp only [Positive, Null, eval] at *; grind

/-! A multiplier is a list of weights p/q with vectors u, and stands for the sum of the (p/q) u uᵀ. -/

def matrix (c : Nat → 𝕜) (M : List (List Term)) : List (List 𝕜) := M.map (List.map (eval c))
def form (u v : Nat → 𝕜) (M : List (List 𝕜)) : 𝕜 := dot u (M.map (dot v))
def vector (c : Nat → 𝕜) (u : List Term) : Nat → 𝕜 := fun i => eval c (terms u i)
def Semidefinite (c : Nat → 𝕜) (M : List (List Term)) : Prop := PSD (matrix c M)
def Definite (c : Nat → 𝕜) (M : List (List Term)) : Prop := PD (matrix c M)
abbrev Squares := List (Nat × Nat × List Term)

noncomputable def zip {α : Type} (f : α → Term) (u : List Term) : List α → Term :=
  u.rec (fun _ => num 0) fun x _ rest l => l.rec (num 0) fun a l _ => add (mul x (f a)) (rest l)
noncomputable def bilinear (u v : List Term) (M : List (List Term)) : Term := zip (zip id v) u M
noncomputable def sum (f : List Term → Term) (l : Squares) : Term :=
  l.rec (num 0) fun s _ rest => add (mul (div (num s.1) s.2.1) (f s.2.2)) rest
noncomputable def pairing (M : List (List Term)) : Squares → Term := sum fun u => bilinear u u M
noncomputable def cross (M : List (List Term)) : Squares → List (List Term) → Term
  | (p, q, u) :: l, v :: vs => add (mul (div (num p) q) (add (bilinear u v M) (bilinear v u M))) (cross M l vs)
  | _, _ => num 0
noncomputable def unknowns {α : Type} (f : α → Term) (l : List α) : Nat → Term :=
  l.rec (fun _ => num 0) fun a _ rest k => add (mul (var k) (f a)) (rest (k + 1))
noncomputable def norm (n : Nat) : Term := n.rec (num 0) fun i rest => add (mul (var i) (var i)) rest

theorem dot_line (t : 𝕜) (l : List 𝕜) : ∀ u v : Nat → 𝕜, dot (fun i => u i + t * v i) l = dot u l + t * dot v l := by
  induction l <;> intro u v <;> simp only [dot, *] <;> grind
theorem dot_map {α : Type} (t : 𝕜) (f g : α → 𝕜) (l : List α) :
    ∀ u, dot u (l.map fun a => f a + t * g a) = dot u (l.map f) + t * dot u (l.map g) := by
  induction l <;> intro u <;> simp only [List.map, dot, *] <;> grind
theorem dot_zero (l : List 𝕜) : dot (fun _ => 0) l = 0 := by induction l <;> simp only [dot, *] <;> grind
theorem eval_zip {α : Type} (f : α → Term) (u) : ∀ l, eval c (zip f u l) = dot (vector c u) (l.map fun a => eval c (f a)) := by
  induction u with
  | nil => intro l; exact (dot_zero _).symm
  | cons x u ih => intro l; cases l; rfl; exact congrArg (eval c x * _ + ·) (ih _)
theorem eval_bilinear (u v M) : eval c (bilinear u v M) = form (vector c u) (vector c v) (matrix c M) := by
  simp only [bilinear, eval_zip, form, matrix, List.map_map]; rfl
theorem eval_unknowns {α : Type} (f : α → Term) (l) :
    ∀ k, eval c (unknowns f l k) = dot (fun i => c (i + k)) (l.map fun a => eval c (f a)) := by
  induction l with
  | nil => intro k; rfl
  | cons a l ih =>
    intro k
    show c k * _ + eval c (unknowns f l (k + 1)) = _
    simp only [ih, List.map, dot, Nat.zero_add, Nat.add_assoc, Nat.add_comm 1]
theorem sum_nonneg {f} (h : ∀ u, Nonneg c (f u)) (l) : Nonneg c (sum f l) := by
  induction l with
  | nil => exact le_refl (0 : 𝕜)
  | cons s l ih => exact ((ratio c _ _).mul (h _)).add ih

variable {M : List (List Term)}

theorem Definite.weaken (h : Definite c M) : Semidefinite c M := h.1
theorem Semidefinite.pair (h : Semidefinite c M) (l) : Nonneg c (pairing M l) :=
  sum_nonneg (fun u => by rw [Nonneg, eval_bilinear]; exact h _) l
/-- A vector whose entry i is positive. -/
theorem Definite.pair (h : Definite c M) (u i) (hi : i < M.length) (hu : Positive c (terms u i)) :
    Positive c (bilinear u u M) := by
  have a := h.1 (vector c u)
  have b := fun z => h.2 (vector c u) z i (by simpa [matrix] using hi)
  simp only [Positive, eval_bilinear, form] at *
  have : vector c u i = eval c (terms u i) := rfl
  grind

theorem kernel {A : List (List 𝕜)} (h : PSD A) (u v) (z : form u u A = 0) : form u v A + form v u A = 0 := by
  have line (t : 𝕜) : 0 ≤ t * (form u v A + form v u A) + t * t * form v v A := by
    have := h fun i => u i + t * v i
    rw [dot_line, funext (dot_line t · u v), dot_map, dot_map] at this
    simp only [form] at *; grind
  have hv : 0 ≤ form v v A := h v
  generalize form u v A + form v u A = b, form v v A = a at *
  obtain ⟨s, rfl⟩ : ∃ s, b = s * (a + 1) := ⟨b / (a + 1), by grind⟩
  have : s * s = 0 := by have := line (-s); have := OrderedRing.sq_nonneg (a := s); grind
  grind

/-- Facial reduction: if ⟨Z, A⟩ = 0 then A Z = 0. -/
theorem Semidefinite.face (h : Semidefinite c M) {l} (z : Null c (pairing M l)) (vs) : Nonneg c (cross M l vs) := by
  induction l generalizing vs with
  | nil => exact le_refl (0 : 𝕜)
  | cons s l ih =>
    obtain ⟨p, q, u⟩ := s
    cases vs with
    | nil => exact le_refl (0 : 𝕜)
    | cons v vs =>
      have first : 0 ≤ eval c (div (num p) q) * form (vector c u) (vector c u) (matrix c M) :=
        OrderedRing.mul_nonneg (ratio c p q) (h _)
      have rest : 0 ≤ eval c (pairing M l) := h.pair l
      have z : eval c (div (num p) q) * eval c (bilinear u u M) + eval c (pairing M l) = 0 := z
      have k := kernel h (vector c u) (vector c v)
      rw [eval_bilinear] at z
      refine Nonneg.add ?_ (ih (by simp only [Null]; grind) vs)
      show 0 ≤ eval c (div (num p) q) * (eval c (bilinear u v M) + eval c (bilinear v u M))
      have : eval c (div (num p) q) * form (vector c u) (vector c u) (matrix c M) = 0 := by grind
      simp only [eval_bilinear]
      rcases Field.of_mul_eq_zero this with e | e
      · rw [e]; grind
      · rw [k e]; grind

/-- vᵀ M v less the squares of the multiplier, for a matrix M of numbers. -/
noncomputable def residue (M : List (List Term)) (l : Squares) : Term :=
  sub (unknowns (unknowns id · 0) M 0) (sum (fun u => mul (unknowns id u 0) (unknowns id u 0)) l)
theorem residue_le (v : Nat → 𝕜) (M l) : eval v (residue M l) ≤ form v v (matrix v M) := by
  have := sum_nonneg (fun u => square v (unknowns id u 0)) l
  have e : eval v (unknowns (unknowns id · 0) M 0) = form v v (matrix v M) := by
    simp only [eval_unknowns, form, matrix, List.map_map]; rfl
  simp only [residue, eval, Nonneg] at *; grind
theorem semidefinite (M l) (ok : vanishes M.length (residue M l) = true) (v : Nat → 𝕜) :
    0 ≤ dot v ((matrix v M).map (dot v)) := eval_zero ok v ▸ residue_le v M l
theorem norm_le (v : Nat → 𝕜) (n) : 0 ≤ eval v (norm n) ∧ (eval v (norm n) ≤ 0 → ∀ i < n, v i = 0) := by
  induction n with
  | zero => exact ⟨le_refl (0 : 𝕜), by omega⟩
  | succ n ih =>
    have : 0 ≤ v n * v n := square v (var n)
    rw [show eval v (norm (n + 1)) = v n * v n + eval v (norm n) from rfl]
    refine ⟨by grind, fun h i _ => ?_⟩
    have : v n * v n = 0 := by grind
    by_cases i = n <;> grind
/-- The squares leave (p + 1) / (q + 1) times the identity. -/
theorem definite (M l p q)
    (ok : vanishes M.length (sub (residue M l) (mul (div (num (p + 1)) (q + 1)) (norm M.length))) = true) :
    (∀ v : Nat → 𝕜, 0 ≤ dot v ((matrix v M).map (dot v))) ∧
      ∀ v : Nat → 𝕜, dot v ((matrix v M).map (dot v)) = 0 → ∀ i < M.length, v i = 0 := by
  have key (v : Nat → 𝕜) : eval v (div (num (p + 1)) (q + 1)) * eval v (norm M.length) ≤ form v v (matrix v M) := by
    have : eval v (residue M l) - eval v (div (num (p + 1)) (q + 1)) * eval v (norm M.length) = 0 := eval_zero ok v
    have := residue_le v M l
    grind
  refine ⟨fun v => le_trans (OrderedRing.mul_nonneg (ratio v _ _) (norm_le v _).1) (key v), fun v z => (norm_le v _).2 ?_⟩
  have := key v
  have := fun h => OrderedRing.mul_pos (positive v p q) (b := eval v (norm M.length)) h
  simp only [form] at *; grind
