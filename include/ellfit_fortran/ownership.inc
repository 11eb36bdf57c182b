! Taking, lending and releasing handles.

!> Absent options are NULL.
type(c_ptr) function handle(self)
   class(object), intent(in), optional :: self

   handle = c_null_ptr
   if (present(self)) handle = self%cell%content%handle
end function

!> In OpenMP's PRIVATE copy of an object, gfortran initialises nothing but the keeper.
pure logical function is_empty(self)
   class(object), intent(in) :: self

   is_empty = .true.
   if (allocated(self%keeper)) is_empty = .not. associated(self%cell)
end function

!> Fails unless the object can be used. Absent options can.
logical function is_missing(self, stat, errmsg)
   class(object), intent(in), optional :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(traits) :: own

   is_missing = .false.
   if (present(stat)) stat = ELLFIT_OK
   if (.not. present(self)) return
   if (.not. is_empty(self)) then
      if (self%generation == self%cell%generation) return
   end if

   is_missing = .true.
   own = traits_of(self)
   if (is_empty(self)) then
      call fail(ELLFIT_ERROR_NULL_POINTER, "this "//trim(own%name)//" was never made, or was freed", &
                stat, errmsg)
   else
      call fail(ELLFIT_ERROR_NULL_POINTER, "this "//trim(own%name)//" is a loan, and its original was "// &
                "changed or freed; copy each object by an assignment of its own, with assignment(=) "// &
                "imported from the module", stat, errmsg)
   end if
end function

!> Readies an object for a setter. A change must not show through between a loan and its original.
logical function cannot_change(self, stat, errmsg)
   class(object), intent(inout) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(content) :: copy

   cannot_change = is_missing(self, stat, errmsg)
   if (cannot_change) return
   if (is_sole_owner(self%keeper)) then
      call end_loans(self)
   else
      copy = self%cell%content
      cannot_change = failed(self%cell%traits%clone(handle(self), copy%handle), stat, errmsg)
      if (.not. cannot_change) call take(self, copy)
   end if
end function

!> Ends a C call that makes a handle: on success, `made` replaces what the object held.
subroutine adopt(self, status, made, stat, errmsg)
   class(object), intent(inout) :: self
   integer(c_int32_t), intent(in) :: status
   type(c_ptr), intent(in) :: made
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (.not. failed(status, stat, errmsg)) call take(self, content(made))
end subroutine

!> The keeper is never replaced: during `a = a`, gfortran holds a second pointer to it.
impure elemental subroutine take(self, new)
   class(object), intent(inout) :: self
   type(content), intent(in) :: new

   if (allocated(self%keeper)) call retire_cell(self%keeper)
   self%cell => null()
   if (.not. c_associated(new%handle)) return

   if (.not. allocated(self%keeper)) allocate (self%keeper)
   call claim_cell(self%keeper)
   self%cell => self%keeper%cell
   self%cell%content = new
   self%cell%traits = traits_of(self)
   self%generation = self%cell%generation
   if (associated(new%progress)) call connect_progress(self%cell)
end subroutine

subroutine end_loans(self)
   class(object), intent(inout) :: self

   self%cell%generation = self%cell%generation + 1
   self%generation = self%cell%generation
end subroutine

!> Releases the object now. It is harmless on one that was freed already, or never made.
impure elemental subroutine object_free(self)
   class(object), intent(inout) :: self

   if (allocated(self%keeper)) deallocate (self%keeper)
   self%cell => null()
end subroutine

logical function owns_cell(self)
   type(keeper), intent(in), target :: self

   owns_cell = .false.
   if (.not. associated(self%cell)) return
   call lock_spare_cells()
   owns_cell = c_associated(self%cell%keeper, c_loc(self))
   call unlock_spare_cells()
end function

logical function is_sole_owner(self)
   type(keeper), intent(in), target :: self

   is_sole_owner = owns_cell(self)
   if (.not. is_sole_owner) return
   call lock_spare_cells()
   is_sole_owner = self%cell%holder%n_owners == 1
   call unlock_spare_cells()
end function

!> Makes the keeper an owner of the content of `holder`, or else of its new cell's own.
subroutine claim_cell(self, holder)
   type(keeper), intent(inout), target :: self
   type(cell), intent(in), pointer, optional :: holder

   call lock_spare_cells()
   if (.not. associated(spare_cells)) allocate (spare_cells)
   self%cell => spare_cells
   spare_cells => self%cell%next_spare
   self%cell%next_spare => null()
   self%cell%keeper = c_loc(self)
   self%cell%holder => self%cell
   if (present(holder)) self%cell%holder => holder
   self%cell%holder%n_owners = self%cell%holder%n_owners + 1
   call unlock_spare_cells()
end subroutine

!> The copy of a loan is another loan.
subroutine share_cell(self, other)
   class(keeper), intent(inout), target :: self
   type(keeper), intent(in), target :: other

   if (associated(self%cell, other%cell)) return
   call retire_cell(self)
   if (owns_cell(other)) call claim_cell(self, other%cell%holder)
end subroutine

impure elemental subroutine retire_cell(self)
   type(keeper), intent(inout), target :: self
   type(cell), pointer :: holder
   logical :: was_last

   if (owns_cell(self)) then
      holder => self%cell%holder
      call lock_spare_cells()
      self%cell%keeper = c_null_ptr
      if (.not. associated(self%cell, holder)) call make_spare(self%cell)
      holder%n_owners = holder%n_owners - 1
      was_last = holder%n_owners == 0
      call unlock_spare_cells()
      if (was_last) then
         call holder%traits%free(holder%content%handle)
         call lock_spare_cells()
         call make_spare(holder)
         call unlock_spare_cells()
      end if
   end if
   self%cell => null()
end subroutine

!> The caller holds the lock.
subroutine make_spare(unused)
   type(cell), intent(in), pointer :: unused

   unused%content = content()
   unused%generation = unused%generation + 1
   unused%next_spare => spare_cells
   spare_cells => unused
end subroutine

subroutine lock_spare_cells()
   if (pthread_mutex_lock(c_loc(spare_cells_mutex)) /= 0) call halt("a mutex could not be locked")
end subroutine

subroutine unlock_spare_cells()
   if (pthread_mutex_unlock(c_loc(spare_cells_mutex)) /= 0) call halt("a mutex could not be unlocked")
end subroutine
