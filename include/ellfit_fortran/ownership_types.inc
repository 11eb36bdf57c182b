! How an object holds its C handle.
!
! gfortran 12 finalises allocatable components in many places where it skips a type's own finaliser,
! such as function results, so the finaliser sits on a component: the keeper. Fortran also copies
! objects without telling us (SOURCE=, array constructors, FIRSTPRIVATE). Such a copy is a loan. Its
! keeper has another address than the one on record, so it frees nothing, and its generation falls
! behind as soon as the original is changed or freed.
!
! When a variable of the user's own type is assigned, as in `a = make()`, the standard has the compiler
! call the keeper's assignment and then finalise the result. The new keeper therefore becomes a second
! owner of the same handle, which lasts until its last owner goes, and is cloned before either changes it.
! flang does that. gfortran 12 does neither: it moves a function's result, and lends a variable.

abstract interface
   !> Hears how far a long job has come, on the thread that started it.
   subroutine ellfit_progress_callback(stage, fraction, cancel)
      import :: real64
      character(*), intent(in) :: stage
      real(real64), intent(in) :: fraction
      logical, intent(out) :: cancel
   end subroutine
end interface

!> What differs between the types of object. Their C functions have the interfaces of those for options.
type :: traits
   character(63) :: name = ""
   procedure(c_options_clone), pointer, nopass :: clone => null()
   procedure(c_options_free), pointer, nopass :: free => null()
   procedure(c_options_set_progress), pointer, nopass :: set_progress => null()
end type

!> What assignment copies.
type :: content
   type(c_ptr) :: handle = c_null_ptr
   procedure(ellfit_progress_callback), pointer, nopass :: progress => null()
end type

!> Each owning keeper has a cell. That of the first owner holds the content, and those of the others point
!> to it. Cells are reused but never deallocated, so that a loan can always look at its own.
type :: cell
   type(content) :: content
   type(traits) :: traits
   integer(int64) :: generation = 0
   type(c_ptr) :: keeper = c_null_ptr
   type(cell), pointer :: holder => null()
   integer :: n_owners = 0
   type(cell), pointer :: next_spare => null()
end type

type :: keeper
   type(cell), pointer :: cell => null()
contains
   procedure :: share_cell
   generic :: assignment(=) => share_cell
   final :: retire_cell
end type

type, abstract :: object
   private
   integer(int64) :: generation = 0  ! First, so that its address is the object's.
   type(cell), pointer :: cell => null()
   type(keeper), allocatable :: keeper
contains
   procedure, non_overridable :: free => object_free
end type

type(cell), pointer :: spare_cells => null()

! An unlocked pthread_mutex_t, with room to spare. An OpenMP lock would do nothing for a threaded
! program whose copy of this module was compiled without OpenMP.
integer(c_int64_t), target :: spare_cells_mutex(16) = 0
