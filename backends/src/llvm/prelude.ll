; Written by front. Link it with the C file that `front --emit=runtime` prints, and with -lm.

; Without this, `opt` would align 64-bit integers to four bytes, and disagree with `llc`.
target datalayout = "e-i64:64-n8:16:32:64-S128"

declare double @llvm.fabs.f64(double)
declare double @llvm.floor.f64(double)
declare double @llvm.sqrt.f64(double)
declare i32 @llvm.fptosi.sat.i32.f64(double)
declare i32 @llvm.fptoui.sat.i32.f64(double)
declare i64 @llvm.fptosi.sat.i64.f64(double)
declare i64 @llvm.fptoui.sat.i64.f64(double)
