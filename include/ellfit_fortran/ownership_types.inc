! How an object holds its C handle.
!
! gfortran 12 finalises allocatable components in many places where it skips a type's own finaliser,
! such as function results, so the finaliser sits on a component: the keeper. Fortran also copies
! objects without telling us (SOURCE=, array constructors, FIRSTPRIVATE). Such a copy is a loan. Its
! keeper has another address than the one on record, so it frees nothing, and its generation falls
! behind as soon as the original is changed or freed.

abstract interface
   !> Hears how far a long job has come, on the thread that started it.
   subroutine ellfit_progress_callback(stage, fraction, cancel)
      import :: real64
      character(*), intent(in) :: stage
      real(real64), intent(in) :: fraction
      logical, intent(out) :: cancel
   end subroutine
end interface

!> What differs between the types of object.
type :: traits
   character(20) :: name = ""
   procedure(handle_getter), pointer, nopass :: clone => null()
   procedure(releaser), pointer, nopass :: free => null()
   procedure(progress_setter), pointer, nopass :: set_progress => null()
end type

!> What assignment copies.
type :: content
   type(c_ptr) :: handle = c_null_ptr
   procedure(ellfit_progress_callback), pointer, nopass :: progress => null()
end type

!> Cells are reused but never deallocated, so that a loan can always look at its own.
type :: cell
   type(content) :: content
   type(traits) :: traits
   integer(int64) :: generation = 0
   type(c_ptr) :: keeper = c_null_ptr
   type(cell), pointer :: next_spare => null()
end type

type :: keeper
   type(cell), pointer :: cell => null()
contains
   final :: retire_cell
end type

type, abstract :: object
   private
   type(cell), pointer :: cell => null()
   integer(int64) :: generation = 0
   type(keeper), allocatable :: keeper
contains
   procedure, non_overridable :: free => object_free
end type

type(cell), pointer :: spare_cells => null()

! An unlocked pthread_mutex_t, with room to spare. An OpenMP lock would do nothing for a threaded
! program whose copy of this module was compiled without OpenMP.
integer(c_int64_t), target :: spare_cells_mutex(16) = 0
