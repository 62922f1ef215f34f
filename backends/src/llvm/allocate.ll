@front_next = external global [0 x i8*]
@front_end = external global [0 x i8*]
declare nonnull i8* @front_allocate_cell(i32, i1 zeroext) nounwind

; The fast path of allocation: take the next cell from the pool for this size, if it has one.
define internal i8* @front_try_new(i32 %size, i1 zeroext %holds_pointers) nounwind inlinehint {
entry:
  %is_large = icmp ugt i32 %size, 256
  br i1 %is_large, label %none, label %small
small:
  %padded = add i32 %size, 7
  %grains = lshr i32 %padded, 3
  %even = shl i32 %grains, 1
  %odd = zext i1 %holds_pointers to i32
  %pool = add i32 %even, %odd
  %next = getelementptr [0 x i8*], [0 x i8*]* @front_next, i32 0, i32 %pool
  %end = getelementptr [0 x i8*], [0 x i8*]* @front_end, i32 0, i32 %pool
  %cell = load i8*, i8** %next
  %limit = load i8*, i8** %end
  %is_empty = icmp eq i8* %cell, %limit
  br i1 %is_empty, label %none, label %take, !prof !{!"branch_weights", i32 1, i32 1000}
take:
  %bytes = shl i32 %grains, 3
  %following = getelementptr i8, i8* %cell, i32 %bytes
  store i8* %following, i8** %next
  %is_cell = icmp ne i8* %cell, null
  call void @llvm.assume(i1 %is_cell)
  ret i8* %cell
none:
  ret i8* null
}

define internal nonnull i8* @front_new(i32 %size, i1 zeroext %holds_pointers) nounwind inlinehint {
entry:
  %cell = call i8* @front_try_new(i32 %size, i1 zeroext %holds_pointers)
  %has_failed = icmp eq i8* %cell, null
  br i1 %has_failed, label %slow, label %fast
fast:
  ret i8* %cell
slow:
  %allocated = call i8* @front_allocate_cell(i32 %size, i1 zeroext %holds_pointers)
  ret i8* %allocated
}

declare void @llvm.assume(i1)
