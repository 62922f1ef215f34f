declare double @llvm.fabs.f64(double)
declare double @llvm.floor.f64(double)
declare double @llvm.sqrt.f64(double)
declare i32 @llvm.fptosi.sat.i32.f64(double)
declare i32 @llvm.fptoui.sat.i32.f64(double)
declare i64 @llvm.fptosi.sat.i64.f64(double)
declare i64 @llvm.fptoui.sat.i64.f64(double)

; Whatever has had its address stored here may be read by any call.
@front.exposed = internal global i8* null

; LLVM would divide by a constant zero itself, and its NaN has another sign than the processor's.
declare i1 @llvm.is.constant.f64(double)
define internal double @front.divisor(double %x) nounwind alwaysinline {
entry:
  %hidden = alloca double
  %is_known = call i1 @llvm.is.constant.f64(double %x)
  %is_zero = fcmp oeq double %x, 0.0
  %is_known_zero = and i1 %is_known, %is_zero
  br i1 %is_known_zero, label %hide, label %keep
keep:
  ret double %x
hide:
  store volatile double %x, double* %hidden
  %zero = load volatile double, double* %hidden
  ret double %zero
}
