; Operations on bytes. Where there are none, an address may be null.
declare void @llvm.memmove.p0i8.p0i8.i64(i8*, i8*, i64, i1)
declare void @llvm.memset.p0i8.i64(i8*, i8, i64, i1)
declare i32 @memcmp(i8*, i8*, SIZE_T) nounwind

define internal void @front_move_bytes(i8* %to, i8* %from, i64 %size) nounwind alwaysinline {
  call void @llvm.memmove.p0i8.p0i8.i64(i8* %to, i8* %from, i64 %size, i1 false)
  ret void
}

define internal void @front_clear_bytes(i8* %start, i64 %size) nounwind alwaysinline {
  call void @llvm.memset.p0i8.i64(i8* %start, i8 0, i64 %size, i1 false)
  ret void
}

define internal i32 @front_compare_bytes(i8* %left, i8* %right, i64 %size) nounwind alwaysinline {
  %is_empty = icmp eq i64 %size, 0
  br i1 %is_empty, label %same, label %compare
same:
  ret i32 0
compare:
  %count = NARROW i64 %size to SIZE_T
  %order = call i32 @memcmp(i8* %left, i8* %right, SIZE_T %count)
  ret i32 %order
}
